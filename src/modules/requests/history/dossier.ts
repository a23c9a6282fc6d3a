import { fold } from '../../../domain/procedure/fold';
import type { RequestState } from '../../../domain/procedure/state';
import { siteIdOf } from '../../../domain/stations/site';
import type { Particulars, RecordedEvent } from './recorded-event';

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
  const head = events.at(-1)!;
  return {
    id: head.requestId,
    particulars: events[0]!.data as unknown as Particulars,
    events,
    state,
    head,
  };
}

export function siteOf({ particulars: { station, operator } }: Dossier): string {
  return siteIdOf(station, operator?.id ?? null);
}

/** Should the database's clock ever step back, a request's own time does not go with it. */
export function nowFor({ head }: Dossier, now: Date): Date {
  return head.recordedAt > now ? head.recordedAt : now;
}
