import { hash } from 'node:crypto';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import { type Event, EVENT_VERSION, SIGNED_EVENT_VERSION } from '../../../domain/procedure/events';
import type { Provenance, RecordedEvent } from './recorded-event';

/** The exact text that is hashed. `previous` is the digest before, or null for the lodging. */
export function encodeEvent(event: Event & Provenance, previous: string | null): string {
  if (![1, EVENT_VERSION, SIGNED_EVENT_VERSION].includes(event.version))
    throw new Error(`Event format ${event.version} is unknown.`);
  return canonicalJson({
    actor: event.actor,
    administration: event.administration,
    attachments: event.attachments,
    data: event.data,
    // Format 1 has no such member, so one that was slipped into its row changes the digest.
    dispatch: event.version === 1 ? (event.dispatch ?? undefined) : event.dispatch,
    effectiveAt: event.effectiveAt,
    effectiveOn: event.effectiveOn,
    previous,
    recordedAt: event.recordedAt,
    recordedBy: event.recordedBy,
    requestId: event.requestId,
    sequence: event.sequence,
    signed: event.signed ?? undefined,
    type: event.type,
    version: event.version,
  });
}

export function digestOf(event: Event & Provenance, previous: string | null): string {
  return hash('sha256', encodeEvent(event, previous));
}

/** Chains `events` to the digest `previous`. The actor goes on each act, and the files on the last. */
export function chain(
  previous: string | null,
  events: readonly Event[],
  { requestId, actor, attachments }: Provenance,
): RecordedEvent[] {
  const chained: RecordedEvent[] = [];
  const withFiles = events.findLast(
    ({ administration, type, signed }) =>
      administration || signed || type === 'dispatched' || type === 'message-received',
  );
  for (const event of events) {
    // The spread comes last: V8 is several times slower at adding keys to a copy.
    const link = {
      requestId,
      signed: null,
      actor: event.administration ? actor : null,
      attachments: event === withFiles ? attachments : [],
      digest: '',
      ...event,
    };
    link.digest = digestOf(link, chained.at(-1)?.digest ?? previous);
    chained.push(link);
  }
  return chained;
}
