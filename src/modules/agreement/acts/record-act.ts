import type { EntityTarget, FindOptionsWhere } from 'typeorm';
import { claimAttachments } from '../../attachments/attachments';
import type { Transaction } from '../../../platform/database/sql';
import { AgreementAct } from '../history/agreement-act.entity';
import { Arrangement } from '../history/arrangement.entity';
import { ACT_VERSION, digestOfAct } from '../history/chain';
import type { Deed } from '../history/deed';
import { projectAct } from '../history/project-act';
import { Revision } from '../history/revision.entity';
import { WithdrawalNotice } from '../history/withdrawal-notice.entity';
import type { Acting } from './acting';

/** Chains an act and applies it to its subject, which it gives back as it now stands. */
export async function recordAct<Subject extends { id: string }>(
  tx: Transaction,
  { caller, input, head, side, day, now }: Acting,
  entity: new () => Subject,
  id: string,
  { type, data = null }: Deed,
): Promise<Subject> {
  const idIfOf = (kind: unknown): string | null => (entity === kind ? id : null);
  const uploads = input.attachments?.map((upload) => upload.id) ?? [];
  const { userId, name, administration } = caller;
  const content = {
    sequence: head.sequence + 1,
    version: ACT_VERSION,
    type,
    revisionId: idIfOf(Revision),
    noticeId: idIfOf(WithdrawalNotice),
    arrangementId: idIfOf(Arrangement),
    data,
    administration: side,
    actor: { userId, name, administration },
    occurredOn: day,
    recordedAt: now,
    reason: input.reason ?? null,
    attachments: await claimAttachments(tx, caller, uploads),
  };
  const act = { ...content, digest: digestOfAct(content, head.digest) };
  // The row comes first: the trigger that announces the act reads it.
  await tx.manager.save(entity as EntityTarget<object>, { id, ...projectAct(act) });
  await tx.manager.insert(AgreementAct, act);
  return tx.manager.findOneByOrFail(entity, { id } as FindOptionsWhere<Subject>);
}
