import type { Day } from '../../src/domain/procedure/calendar';
import { FiguresRepository } from '../../src/modules/figures/figures.repository';
import { statusSql } from '../../src/modules/requests/storage/status-sql';
import { Clock } from '../../src/platform/database/clock';
import { ok } from '../requests/desk';
import type { TestApp } from '../support/app';

const LIVE = `
  SELECT r.requester, to_char(r.lodged_at AT TIME ZONE 'Europe/Paris', 'YYYY-MM') AS month,
    ${statusSql('s', '$1')} AS status,
    CASE WHEN responded THEN greatest(s.outcome_on - d.starts_on, 0) END AS "responseDays",
    responded AND s.outcome_on > d.last_day AS "respondedLate", count(*)::integer AS count
  FROM requests r JOIN request_states s ON s.request_id = r.id
  JOIN deadlines d ON d.request_id = r.id AND d.period = 'response'
  CROSS JOIN LATERAL (SELECT s.recorded_status IN ('agreed', 'agreed-with-conditions', 'refused')) AS is_ (responded)
  WHERE (r.lodged_at AT TIME ZONE 'Europe/Paris')::date <= $2 AND r.operator_id IS NOT DISTINCT FROM coalesce($3, r.operator_id)
  GROUP BY 1, 2, 3, 4, 5`;

/** Holds what `user` is told by the counts and the figures against a count of the requests one by one. */
export async function expectLiveCounts(app: TestApp, user, until = '2999-01-01') {
  // Any filter, even one that lets everything through, makes the register count each request.
  expect(ok(await user.get('/requests/counts'))).toEqual(ok(await user.get('/requests/counts?q=')));

  const now = await app.get(Clock).now();
  const live = await app.database.query(LIVE, [now, until, user.caller.operatorId]);
  const kept = await app
    .get(FiguresRepository)
    .groups(user.caller, '2000-01-01' as Day, until as Day, now);
  expect(live).not.toEqual([]);
  expect(new Set(kept.filter(({ count }) => count !== 0))).toEqual(new Set(live));
}
