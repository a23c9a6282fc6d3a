import { hash } from 'node:crypto';
import { canonicalJson } from '../../procedure/canonical-json';
import type { Event } from '../../procedure/events';
import type { Provenance, RecordedEvent } from './recorded-event';

/** The format of the events that this release writes. See docs/history-format.md. */
export const EVENT_VERSION = 1;

/** The exact text that is hashed. `previous` is the digest before, or null for the lodging. */
export function encodeEvent(event: Event & Provenance, previous: string | null): string {
  if (event.version !== EVENT_VERSION) throw new Error(`Event format ${event.version} is unknown.`);
  return canonicalJson({
    actor: event.actor,
    administration: event.administration,
    attachments: event.attachments,
    data: event.data,
    effectiveAt: event.effectiveAt,
    effectiveOn: event.effectiveOn,
    previous,
    recordedAt: event.recordedAt,
    recordedBy: event.recordedBy,
    requestId: event.requestId,
    sequence: event.sequence,
    type: event.type,
    version: event.version,
  });
}

export function digestOf(event: Event & Provenance, previous: string | null): string {
  return hash('sha256', encodeEvent(event, previous));
}

/** Chains `events` to the digest `previous`. The actor and the attachments go on acts alone. */
export function chain(
  previous: string | null,
  events: readonly Event[],
  { requestId, actor, attachments }: Omit<Provenance, 'version'>,
): RecordedEvent[] {
  const chained: RecordedEvent[] = [];
  for (const event of events) {
    const isAct = event.administration !== null;
    // The spread comes last: V8 is several times slower at adding keys to a copy.
    const signed = {
      requestId,
      version: EVENT_VERSION,
      actor: isAct ? actor : null,
      attachments: isAct ? attachments : [],
      digest: '',
      ...event,
    };
    signed.digest = digestOf(signed, chained.at(-1)?.digest ?? previous);
    chained.push(signed);
  }
  return chained;
}
