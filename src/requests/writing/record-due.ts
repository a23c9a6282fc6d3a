import { legalNow } from '../../database/clock';
import type { Transaction } from '../../database/sql';
import { decideDue } from '../../procedure/decide';
import type { Country } from '../../procedure/parties';
import { append, type Dossier } from '../history/dossier';
import { lockRequests } from '../storage/identify-requests';
import { loadDossiers } from '../storage/load-dossiers';
import { type Change, storeChanges } from '../storage/store-changes';

/**
 * Records what the clock has brought about on requests that `tx` has already locked, and sends
 * the reminders of the Administrations in `remindFor`. Where nothing is due, `after` is `before`.
 */
export async function recordDue(
  tx: Transaction,
  lockedIds: readonly string[],
  remindFor: readonly Country[],
): Promise<Change[]> {
  const stored = await loadDossiers(tx, lockedIds);
  const now = await legalNow(tx);
  const changes = stored.map((before) => {
    const events = decideDue(before.events, remindFor.includes(before.state.requester), now);
    const provenance = { requestId: before.id, actor: null, attachments: [] };
    return {
      before,
      after: events.length > 0 ? append(before.events, events, provenance) : before,
    };
  });
  await storeChanges(
    tx,
    changes.filter(({ before, after }) => before !== after),
  );
  return changes;
}

/** Brings histories up to date without waiting for the job, as a document that quotes them must. */
export async function settleRequests(tx: Transaction, ids: readonly string[]): Promise<Dossier[]> {
  await lockRequests(tx, ids);
  return (await recordDue(tx, ids, [])).map(({ after }) => after);
}
