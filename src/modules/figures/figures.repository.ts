import { Injectable } from '@nestjs/common';
import { type Day, endOf, LEGAL_ZONE, startOf } from '../../domain/procedure/calendar';
import { Database } from '../../platform/database/database';
import { type Caller, isStaff } from '../accounts/caller';
import { statusSql } from '../requests/storage/status-sql';
import type { Group } from './tally';

const GROUPS = `
  SELECT requester, to_char(month, 'YYYY-MM') AS month, status, "responseDays", late, count
  FROM (
    SELECT r.requester, date_trunc('month', r.lodged_at AT TIME ZONE '${LEGAL_ZONE}') AS month,
      ${statusSql('s', '$1')} AS status,
      CASE WHEN s.recorded_status IN ('agreed', 'agreed-with-conditions', 'refused')
        THEN greatest(s.outcome_on - d.starts_on, 0) END AS "responseDays",
      coalesce(s.outcome_on > d.last_day, false) AS late, count(*)::integer AS count
    FROM requests r
    JOIN request_states s ON s.request_id = r.id
    JOIN deadlines d ON d.request_id = r.id AND d.period = 'response'
    WHERE r.lodged_at >= $2 AND r.lodged_at < $3 AND ($4 OR r.operator_id = $5)
    GROUP BY 1, 2, 3, 4, 5
  ) AS groups`;

@Injectable()
export class FiguresRepository {
  constructor(private readonly database: Database) {}

  /** The requests lodged in those days that the caller may see, counted by all that the figures tell apart. */
  groups(caller: Caller, from: Day, until: Day, now: Date): Promise<Group[]> {
    return this.database.query(GROUPS, [
      now,
      startOf(from),
      endOf(until),
      isStaff(caller),
      caller.operatorId,
    ]);
  }
}
