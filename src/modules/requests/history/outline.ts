import type { History } from '../../../domain/procedure/events';
import { fold } from '../../../domain/procedure/fold';
import type { RequestState } from '../../../domain/procedure/state';
import type { Particulars, RecordedEvent } from './recorded-event';

/** As much of a request as it takes to decide and to write: no station, no actors, no files. */
export interface Outline {
  id: string;
  particulars: Pick<Particulars, 'operator' | 'batchId'>;
  events: History;
  state: RequestState;
  head: Pick<RecordedEvent, 'sequence' | 'digest'>;
}

/** Throws if `events` does not begin with a lodging. */
export function outlineOf(id: string, events: History, head: Outline['head']): Outline {
  const state = fold(events);
  return { id, particulars: events[0]!.data as unknown as Particulars, events, state, head };
}
