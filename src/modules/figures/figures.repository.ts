import { Injectable } from '@nestjs/common';
import { type Day, endOf, LEGAL_ZONE } from '../../domain/procedure/calendar';
import { Database } from '../../platform/database/database';
import { type Caller, isStaff } from '../accounts/caller';
import { statusSql } from '../requests/storage/status-sql';
import type { Group } from './tally';

const KIND = `s.requester, s.operator_id, date_trunc('month', s.lodged_at AT TIME ZONE '${LEGAL_ZONE}')::date,
  ${statusSql('s', '$1')}, s.response_days, s.responded_late`;

// Closed requests are already counted by whole months, and open ones are counted now. Those that
// were lodged in the last month, but after the last day, are then taken away.
const GROUPS = `
  SELECT requester, to_char(month, 'YYYY-MM') AS month, status, response_days AS "responseDays",
    responded_late AS "respondedLate", count
  FROM (
    SELECT requester, month, status, response_days, responded_late, sum(count)::integer AS count
    FROM (
      SELECT requester, operator_id, month, status, response_days, responded_late, count FROM closed_counts
      UNION ALL SELECT ${KIND}, 1 FROM request_states s WHERE s.expires_at IS NOT NULL
      UNION ALL SELECT ${KIND}, -1 FROM requests r JOIN request_states s ON s.request_id = r.id
        WHERE r.lodged_at >= $4
          AND r.lodged_at < (date_trunc('month', $3::date::timestamp) + '1 month') AT TIME ZONE '${LEGAL_ZONE}'
    ) AS parts
    WHERE month BETWEEN $2 AND $3 AND ($5 OR operator_id = $6)
    GROUP BY 1, 2, 3, 4, 5
  ) AS groups`;

@Injectable()
export class FiguresRepository {
  constructor(private readonly database: Database) {}

  /** The requests lodged in those days that the caller may see. `from` is the first day of a month. */
  groups(caller: Caller, from: Day, until: Day, now: Date): Promise<Group[]> {
    const period = [from, until, endOf(until)];
    return this.database.query(GROUPS, [now, ...period, isStaff(caller), caller.operatorId]);
  }
}
