import type { Caller } from '../../accounts/caller';
import type { AuthorityDto } from '../../agreement/authority';
import { claimAttachments } from '../../attachments/attachments';
import type { Transaction } from '../../../platform/database/sql';
import type { Provenance } from '../history/recorded-event';

/** What may come with any act. */
export interface Formalities extends AuthorityDto {
  attachments?: readonly { id: string; sharedWithOperator?: boolean }[] | null;
}

export async function signatureOf(
  tx: Transaction,
  caller: Caller,
  { attachments }: Formalities,
): Promise<Pick<Provenance, 'actor' | 'attachments'>> {
  const named = attachments ?? [];
  const files = await claimAttachments(
    tx,
    caller,
    named.map(({ id }) => id),
    (index) => `attachments.${index}.id`,
  );
  const { userId, name, administration } = caller;
  return {
    actor: { userId, name, administration },
    attachments: files.map((file, index) => ({
      ...file,
      sharedWithOperator: named[index]!.sharedWithOperator ?? false,
    })),
  };
}
