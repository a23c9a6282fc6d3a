import { legalNow } from '../../../platform/database/clock';
import type { Transaction } from '../../../platform/database/sql';
import { addDays, type Day, dayOf, daysBetween, startOf } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import { lastDayOf, type Period, type Terms } from '../../../domain/procedure/terms';
import type { WarningData } from '../messages/kinds';
import { WARNINGS } from '../messages/occasions';
import { planWarning } from './plan-warning';

interface DuePlan {
  requestId: string;
  affected: Country;
  warningDays: number[];
  terms: Terms;
  period: Period;
  /** Null once the request is closed. */
  lastDay: Day | null;
  warnedDaysLeft: number | null;
}

// A new last day, from an extension or the reminder, has had no warning yet.
const LOCK_DUE_PLANS = `
  WITH due AS (
    SELECT * FROM warning_plans WHERE check_at <= $1 ORDER BY check_at LIMIT $2
    FOR UPDATE SKIP LOCKED
  )
  SELECT p.request_id AS "requestId", a.code AS affected, a.warning_days AS "warningDays", r.terms,
    CASE s.recorded_status WHEN 'reminded' THEN 'reminder' ELSE 'response' END AS period,
    s.last_day AS "lastDay",
    CASE WHEN p.last_day = s.last_day THEN p.warned_days_left END AS "warnedDaysLeft"
  FROM due p JOIN request_states s USING (request_id) JOIN requests r ON r.id = p.request_id
  JOIN administrations a ON a.code <> r.requester
  ORDER BY r.reference`;

const STORE = `
  WITH steps AS (
    SELECT * FROM jsonb_to_recordset($1) AS step ("requestId" uuid, affected text, "lastDay" date,
      "warnedDaysLeft" integer, "checkAt" timestamptz, warning jsonb)
  ), forgotten AS (
    DELETE FROM warning_plans WHERE request_id = ANY ($2)
  ), planned AS (
    UPDATE warning_plans
    SET check_at = "checkAt", last_day = "lastDay", warned_days_left = "warnedDaysLeft"
    FROM steps WHERE request_id = "requestId"
  )
  INSERT INTO messages (kind, request_id, data, administrations, occasion, urgent, created_at)
  SELECT 'warning', "requestId", warning, ARRAY[affected], '${WARNINGS}',
    (warning -> 'last')::boolean, $3
  FROM steps WHERE warning IS NOT NULL`;

function warningOf(period: Period, lastDay: Day, terms: Terms, today: Day): WarningData {
  const silentUntil =
    period === 'reminder' ? lastDay : lastDayOf('reminder', addDays(lastDay, 1), terms);
  const last = daysBetween(today, lastDay) <= 1;
  return { period, lastDay, last, deemedPositiveFrom: addDays(silentUntil, 1) };
}

/** Looks at up to `limit` plans whose time has come, and says at how many. */
export async function issueWarnings(tx: Transaction, limit: number): Promise<number> {
  const now = await legalNow(tx);
  const today = dayOf(now);
  const plans = await tx.query<DuePlan>(LOCK_DUE_PLANS, [now, limit]);
  const over: string[] = [];
  const steps: object[] = [];
  for (const { requestId, affected, warningDays, terms, period, lastDay, ...plan } of plans) {
    if (lastDay === null || lastDay < today) {
      over.push(requestId);
      continue;
    }
    const step = planWarning(warningDays, lastDay, plan.warnedDaysLeft, today);
    steps.push({
      requestId,
      affected,
      lastDay,
      warnedDaysLeft: step.warnedDaysLeft,
      checkAt: startOf(step.nextCheckOn),
      warning: step.warn ? warningOf(period, lastDay, terms, today) : null,
    });
  }
  await tx.query(STORE, [JSON.stringify(steps), over, now]);
  return plans.length;
}
