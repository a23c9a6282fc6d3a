import type { Caller } from '../../accounts/caller';
import type { Transaction } from '../../../platform/database/sql';
import { problemOf } from '../../../platform/problems/refusal-problem';
import type { Day } from '../../../domain/procedure/calendar';
import { circumstancesOf, occurredTooEarly } from '../../../domain/procedure/circumstances';
import type { Country } from '../../../domain/procedure/parties';
import { isRefusal, notYourAct } from '../../../domain/procedure/refusal';
import { ENTRY_INTO_FORCE } from '../../../domain/procedure/terms';
import { authorityOf } from '../authority';
import { type AgreementHead, readAgreementHead } from '../history/chain';
import type { AgreementActInputDto } from './act.dto';
import { type Viewpoint, viewpointOf } from './viewpoint';

/** One act under way: whose it is, the day by which it is judged, and the act that it follows. */
export interface Acting extends Viewpoint {
  side: Country;
  day: Day;
  input: AgreementActInputDto;
  head: AgreementHead;
}

export async function beginAct(
  tx: Transaction,
  caller: Caller,
  input: AgreementActInputDto,
): Promise<Acting> {
  // These acts are rare and form one chain, so they take turns. Readers and lodgings do not wait.
  await tx.query('LOCK TABLE agreement_acts IN SHARE ROW EXCLUSIVE MODE');
  const viewpoint = await viewpointOf(tx, caller);
  const head = await readAgreementHead(tx);
  const authority = authorityOf(caller, input, viewpoint);
  const dated = circumstancesOf(authority, head.sequence + 1, viewpoint.now);
  if (isRefusal(dated)) throw problemOf(dated);
  const acting = {
    ...viewpoint,
    side: authority.administration,
    day: dated.effectiveOn,
    input,
    head,
  };
  requireNotBefore(acting, ENTRY_INTO_FORCE, "the agreement's entry into force");
  return acting;
}

export function requireNotBefore({ day }: Acting, earliest: Day, what: string): void {
  if (day < earliest) throw problemOf(occurredTooEarly(earliest, what));
}

export function requireSide({ side }: Acting, wanted: Country): void {
  if (side !== wanted) throw problemOf(notYourAct(`Only ${wanted} may do this.`));
}
