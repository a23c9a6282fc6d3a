import type { Event } from '../../procedure/events';
import { fold } from '../../procedure/fold';
import type { RequestState } from '../../procedure/state';
import { digestOf, EVENT_VERSION } from './digest';
import type { Particulars, Provenance, RecordedEvent } from './recorded-event';

/** A request whole: its events, and what follows from them alone. */
export interface Dossier {
  id: string;
  particulars: Particulars;
  events: readonly RecordedEvent[];
  state: RequestState;
  /** The last event, whose digest stands for the whole history. */
  head: RecordedEvent;
}

/** Throws if `events` does not begin with a lodging. */
export function dossierOf(events: readonly RecordedEvent[]): Dossier {
  const state = fold(events);
  const { requestId, data } = events[0]!;
  return {
    id: requestId,
    particulars: data as unknown as Particulars,
    events,
    state,
    head: events.at(-1)!,
  };
}

/** Chains `added` to `history`. The actor and the attachments go on acts, not on what follows from them. */
export function append(
  history: readonly RecordedEvent[],
  added: readonly Event[],
  { requestId, actor, attachments }: Omit<Provenance, 'version'>,
): Dossier {
  const events = [...history];
  for (const event of added) {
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
    signed.digest = digestOf(signed, events.at(-1)?.digest ?? null);
    events.push(signed);
  }
  return dossierOf(events);
}

/** Should the database's clock ever step back, a request's own time does not go with it. */
export function nowFor({ head }: Dossier, now: Date): Date {
  return head.recordedAt > now ? head.recordedAt : now;
}
