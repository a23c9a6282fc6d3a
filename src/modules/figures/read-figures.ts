import { type Caller, isStaff } from '../accounts/caller';
import { legalNow } from '../../platform/database/clock';
import type { Sql } from '../../platform/database/sql';
import {
  addMonths,
  type Day,
  dayOf,
  endOf,
  LEGAL_ZONE,
  startOf,
} from '../../domain/procedure/calendar';
import { neighbourOf } from '../../domain/procedure/parties';
import { statusSql } from '../requests/storage/status-sql';
import type { FiguresDto, FiguresQuery } from './figures.dto';
import { type Group, responseTimes, tally } from './tally';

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

/** Counts the requests lodged in some months by their status now, whether or not the job has run. */
export async function readFigures(
  sql: Sql,
  caller: Caller,
  query: FiguresQuery,
): Promise<FiguresDto> {
  const now = await legalNow(sql);
  const until = query.until ?? dayOf(now);
  const from = addMonths(`${until.slice(0, 7)}-01` as Day, 1 - query.months);
  const months = Array.from({ length: query.months }, (_, index) =>
    addMonths(from, index).slice(0, 7),
  );
  const { administration, operatorId } = caller;
  const all = await sql.query<Group>(GROUPS, [
    now,
    startOf(from),
    endOf(until),
    isStaff(caller),
    operatorId,
  ]);
  const requesters = isStaff(caller)
    ? [administration, neighbourOf(administration)]
    : [administration];
  const directions = requesters.map((requester) => {
    const groups = all.filter((group) => group.requester === requester);
    return {
      requester,
      affected: neighbourOf(requester),
      ...tally(groups),
      months: months.map((month) => ({
        month,
        ...tally(groups.filter((group) => group.month === month)),
      })),
      responseTimes: responseTimes(groups),
    };
  });
  return { from, until, directions };
}
