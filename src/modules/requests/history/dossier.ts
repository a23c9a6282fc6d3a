import { type Outline, outlineOf } from './outline';
import type { Particulars, RecordedEvent } from './recorded-event';

/** A request whole: its events, and what follows from them alone. */
export interface Dossier extends Outline {
  particulars: Particulars;
  events: readonly RecordedEvent[];
  /** The last event, whose digest stands for the whole history. */
  head: RecordedEvent;
}

/** Throws if `events` does not begin with a lodging. */
export function dossierOf(events: readonly RecordedEvent[]): Dossier {
  const head = events.at(-1)!;
  return outlineOf(head.requestId, events, head) as Dossier;
}

/** Should the database's clock ever step back, a request's own time does not go with it. */
export function nowFor({ events }: Outline, now: Date): Date {
  const { recordedAt } = events.at(-1)!;
  return recordedAt > now ? recordedAt : now;
}
