import { COUNTRIES } from '../../../domain/procedure/parties';
import type { Transaction } from '../../../platform/database/sql';
import type { Settings } from '../../../platform/settings/settings';
import { announceHolds } from '../messages/announce-holds';

const LETTERS_TO = `
  SELECT request_id FROM messages
  WHERE id = ANY ($1) AND kind IN ('lodged', 'reminder-sent') AND letter_to = ANY ($2)`;

/** Announces the holds that these messages bring: a letter with no way to leave, or the agreement's end. */
export async function foreseeHolds(
  tx: Transaction,
  messageIds: string[],
  settings: Settings,
): Promise<void> {
  const { ways } = givenSmtp(await readOccasion(tx), settings);
  const unreachable = COUNTRIES.filter((side) => ways[side] === 'none');
  if (unreachable.length > 0)
    await announceHolds(tx, 'not-dispatched', [LETTERS_TO, [messageIds, unreachable]]);
  const notices = await tx.query(
    `SELECT FROM messages WHERE id = ANY ($1) AND kind = 'notice-given'`,
    [messageIds],
  );
  if (notices.length > 0) await announceHolds(tx, 'agreement-ended');
}
