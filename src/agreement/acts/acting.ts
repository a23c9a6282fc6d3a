import type { Caller } from '../../accounts/caller';
import { claimAttachments } from '../../attachments/attachments';
import type { Transaction } from '../../database/sql';
import { invalid, Problem } from '../../problems/problem';
import type { Day } from '../../procedure/calendar';
import type { Country } from '../../procedure/parties';
import { ENTRY_INTO_FORCE } from '../../procedure/terms';
import { authorityOf } from '../authority';
import type { AgreementActInputDto } from './act.dto';
import { AgreementAct, type AgreementActType } from './agreement-act.entity';
import { type Viewpoint, viewpointOf } from './viewpoint';

/** An act under way: whose it is, and the day by which it is judged. */
export interface Acting extends Viewpoint {
  side: Country;
  day: Day;
  input: AgreementActInputDto;
}

export type Subject = { revisionId: string } | { noticeId: string } | { arrangementId: string };

export async function beginAct(
  tx: Transaction,
  caller: Caller,
  input: AgreementActInputDto,
): Promise<Acting> {
  // These acts are rare, so they simply take turns. Readers and lodgings do not wait.
  await tx.query('LOCK TABLE agreement_acts IN SHARE ROW EXCLUSIVE MODE');
  const viewpoint = await viewpointOf(tx, caller);
  const { today, absent } = viewpoint;
  const side = authorityOf(caller, input, absent).administration;
  const acting = { ...viewpoint, side, day: input.occurredOn ?? today, input };
  if (acting.day > today) {
    const message = `must not be after today, ${today}`;
    throw invalid([
      { field: 'occurredOn', code: 'occurred-in-future', message, params: { latest: today } },
    ]);
  }
  requireNotBefore(acting, ENTRY_INTO_FORCE);
  return acting;
}

export function requireNotBefore({ day }: Acting, earliest: Day): void {
  if (day >= earliest) return;
  const message = `must not be before ${earliest}`;
  throw invalid([
    { field: 'occurredOn', code: 'occurred-too-early', message, params: { earliest } },
  ]);
}

export function requireSide({ side }: Acting, wanted: Country): void {
  if (side !== wanted) throw new Problem(403, 'not-your-act', `Only ${wanted} may do this.`);
}

/** Call it after the subject's own row is written: the notice of the act is made from that row. */
export async function recordAct(
  tx: Transaction,
  acting: Acting,
  type: AgreementActType,
  subject: Subject,
): Promise<void> {
  const { caller, input } = acting;
  const attachmentIds = input.attachments?.map(({ id }) => id) ?? [];
  await claimAttachments(tx, caller, attachmentIds, (index) => `attachments.${index}.id`);
  await tx.manager.insert(AgreementAct, {
    type,
    ...subject,
    administration: acting.side,
    occurredOn: acting.day,
    recordedAt: acting.now,
    recordedBy: caller.userId,
    reason: input.reason ?? null,
    attachmentIds,
  });
}
