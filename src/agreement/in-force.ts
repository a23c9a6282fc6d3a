import type { Sql, Statement } from '../database/sql';
import { Problem } from '../problems/problem';
import type { Day } from '../procedure/calendar';
import type { Terms } from '../procedure/terms';
import { SIGNED_TERMS } from './signed-terms';

export interface AgreementInForce {
  terms: Terms;
  /** Set when a notice under section 8 has run out by that day: nothing can be lodged. */
  endedOn: Day | null;
}

// Of two revisions from the same day, the later one stands.
const AGREEMENT_ON: Statement = {
  name: 'agreement-on',
  text: `
    SELECT
      (SELECT json_build_object('responseDays', response_days, 'reminderDays', reminder_days,
                                'rollOver', roll_over, 'holidays', holidays)
       FROM revisions WHERE status = 'accepted' AND effective_from <= $1
       ORDER BY effective_from DESC, position DESC LIMIT 1) AS terms,
      (SELECT min(ends_on) FROM withdrawal_notices
       WHERE retracted_on IS NULL AND ends_on <= $1) AS "endedOn"`,
};

/** What governs a request lodged on `day`. */
export async function agreementOn(sql: Sql, day: Day): Promise<AgreementInForce> {
  const [row] = await sql.query<{ terms: Terms | null; endedOn: Day | null }>(AGREEMENT_ON, [day]);
  return { terms: row!.terms ?? SIGNED_TERMS, endedOn: row!.endedOn };
}

/** The terms on `day`, or a refusal if the agreement has ended by then. */
export async function requireInForce(sql: Sql, day: Day): Promise<Terms> {
  const { terms, endedOn } = await agreementOn(sql, day);
  if (!endedOn) return terms;
  const detail = `The agreement ended on ${endedOn} (section 8): nothing can be lodged from that day.`;
  throw new Problem(409, 'agreement-ended', detail, { params: { on: endedOn } });
}
