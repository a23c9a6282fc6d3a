import type { Sql, Statement } from '../../platform/database/sql';
import { Problem } from '../../platform/problems/problem';
import type { Day } from '../../domain/procedure/calendar';
import type { Terms } from '../../domain/procedure/terms';
import { SIGNED_TERMS } from '../../domain/procedure/signed-terms';

export interface AgreementInForce {
  terms: Terms;
  /** Set when a notice under section 8 has run out by that day: nothing can be lodged. */
  endedOn: Day | null;
}

/** All that has changed the signed agreement, or is going to. */
export interface Amendments {
  /** The accepted ones, the latest first. Of two from the same day, the later one stands. */
  revisions: (Terms & { effectiveFrom: Day })[] | null;
  endsOn: Day | null;
}

export const ENDS_ON = '(SELECT min(ends_on) FROM withdrawal_notices WHERE retracted_on IS NULL)';

/** The columns of `Amendments`, which a lodging reads in the statement that tells it the day. */
export const AMENDMENT_COLUMNS = `
  (SELECT json_agg(json_build_object(
       'effectiveFrom', effective_from, 'responseDays', response_days,
       'reminderDays', reminder_days, 'rollOver', roll_over, 'holidays', holidays)
     ORDER BY effective_from DESC, position DESC)
   FROM revisions WHERE status = 'accepted') AS revisions,
  ${ENDS_ON} AS "endsOn"`;

const READ_AMENDMENTS: Statement = { name: 'read-amendments', text: `SELECT ${AMENDMENT_COLUMNS}` };

/** What governs a request lodged on `day`. */
export function inForceOn({ revisions, endsOn }: Amendments, day: Day): AgreementInForce {
  const endedOn = endsOn && endsOn <= day ? endsOn : null;
  const revision = revisions?.find(({ effectiveFrom }) => effectiveFrom <= day);
  if (!revision) return { terms: SIGNED_TERMS, endedOn };
  const { effectiveFrom, ...terms } = revision;
  return { terms, endedOn };
}

export async function agreementOn(sql: Sql, day: Day): Promise<AgreementInForce> {
  const [amendments] = await sql.query<Amendments>(READ_AMENDMENTS);
  return inForceOn(amendments!, day);
}

/** The terms, or a refusal if the agreement has ended. */
export function termsUnlessEnded({ terms, endedOn }: AgreementInForce): Terms {
  if (!endedOn) return terms;
  const detail = `The agreement ended on ${endedOn} (section 8): nothing can be lodged from that day.`;
  throw new Problem(409, 'agreement-ended', detail, { params: { on: endedOn } });
}

export async function requireInForce(sql: Sql, day: Day): Promise<Terms> {
  return termsUnlessEnded(await agreementOn(sql, day));
}
