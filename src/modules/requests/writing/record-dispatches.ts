import { legalNow } from '../../../platform/database/clock';
import type { Transaction } from '../../../platform/database/sql';
import { decideDispatch } from '../../../domain/procedure/decide';
import type { Dispatch, Event } from '../../../domain/procedure/events';
import { chain } from '../history/digest';
import { type Dossier, dossierOf, nowFor } from '../history/dossier';
import type { EventAttachment } from '../history/recorded-event';
import { lockRequests } from '../storage/identify-requests';
import { loadDossiers } from '../storage/load-dossiers';
import { storeChanges } from '../storage/store-changes';

const REQUESTS_PER_STEP = 500;

export interface Departure {
  act: Event;
  dispatch: Dispatch;
  /** The letter as it was sent. */
  attachments: EventAttachment[];
}

/**
 * Records what the server itself has dispatched. `nextDeparture` is asked about each request, under
 * its lock, until it gives no more: one dispatch can set aside an act that was waiting for another.
 */
export async function recordDispatches(
  tx: Transaction,
  requestIds: readonly string[],
  nextDeparture: (dossier: Dossier, now: Date) => Departure | undefined,
): Promise<void> {
  const ids = [...new Set(requestIds)];
  await lockRequests(tx, ids);
  const clock = await legalNow(tx);
  for (let start = 0; start < ids.length; start += REQUESTS_PER_STEP) {
    const stored = await loadDossiers(tx, ids.slice(start, start + REQUESTS_PER_STEP));
    const changes = stored.flatMap((before) => {
      const now = nowFor(before, clock);
      let after = before;
      for (let next; (next = nextDeparture(after, now));) {
        const events = decideDispatch(after.events, next.act, next.dispatch, now);
        const provenance = { requestId: after.id, actor: null, attachments: next.attachments };
        after = dossierOf([...after.events, ...chain(after.head.digest, events, provenance)]);
      }
      const added = after.events.slice(before.events.length);
      return added.length > 0 ? { before, after, added } : [];
    });
    await storeChanges(tx, changes);
  }
}
