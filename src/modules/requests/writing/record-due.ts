import { legalNow } from '../../../platform/database/clock';
import type { Transaction } from '../../../platform/database/sql';
import { decideDue } from '../../../domain/procedure/decide';
import type { Authority } from '../../../domain/procedure/acts';
import { chain } from '../history/digest';
import { type Dossier, nowFor } from '../history/dossier';
import { outlineOf } from '../history/outline';
import { lockRequests } from '../storage/identify-requests';
import { loadDossiers } from '../storage/load-dossiers';
import { loadOutlines } from '../storage/load-outlines';
import { type Change, storeChanges } from '../storage/store-changes';

/**
 * Records what the clock has brought about on requests that `tx` has already locked, and sends
 * the reminders of `senders`. Returns how many requests that changed.
 */
export async function recordDue(
  tx: Transaction,
  lockedIds: readonly string[],
  senders: readonly Authority[],
): Promise<number> {
  const [stored, now] = await Promise.all([loadOutlines(tx, lockedIds), legalNow(tx)]);
  const changes: Change[] = [];
  for (const before of stored) {
    const { id, events, state, head } = before;
    const sender = senders.find(({ administration }) => administration === state.requester);
    const due = decideDue(events, sender ?? null, nowFor(before, now));
    if (due.length === 0) continue;
    const added = chain(head.digest, due, { requestId: id, actor: null, attachments: [] });
    changes.push({ before, added, after: outlineOf(id, [...events, ...due], added.at(-1)!) });
  }
  await storeChanges(tx, changes);
  return changes.length;
}

/** Brings histories up to date without waiting for the job, as a document that quotes them must. */
export async function settleRequests(tx: Transaction, ids: readonly string[]): Promise<Dossier[]> {
  await lockRequests(tx, ids);
  await recordDue(tx, ids, []);
  return loadDossiers(tx, ids);
}
