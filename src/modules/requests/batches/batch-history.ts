import { annulments } from '../../../domain/procedure/annulments';
import { dayOf } from '../../../domain/procedure/calendar';
import { dispatchOf } from '../../../domain/procedure/dispatch';
import type { Dossier } from '../history/dossier';
import type { RecordedEvent } from '../history/recorded-event';
import { signatureOn } from '../views/event-view';
import type { BatchEventDto } from './batch.dto';

/** What an act says alike on every request. Ids and sequences differ from one to the next. */
const SHARED = [
  'outcome',
  'text',
  'reason',
  'lastDay',
  'until',
  'date',
  'on',
  'means',
  'receivedOn',
];

const MOST_NAMED = 9;

function eventsAbout({ data }: RecordedEvent): BatchEventDto['about'] {
  const mentioned = 'events' in data ? data.events : 'event' in data ? [data.event] : [];
  return mentioned.map(({ type }) => type);
}

/** Folds the histories of a batch's requests into one. */
export class BatchHistory {
  private readonly entries = new Map<string, BatchEventDto>();

  add({ events, state, particulars: { reference } }: Dossier): void {
    const annulled = annulments(events);
    const counted = new Set<BatchEventDto>();
    for (const event of events) {
      const { type, administration, actor, effectiveOn, recordedAt } = event;
      const said = {
        type,
        administration,
        actor,
        effectiveOn,
        data: Object.fromEntries(
          Object.entries(event.data).filter(([name]) => SHARED.includes(name)),
        ),
        about: eventsAbout(event),
        dispatch: dispatchOf(state, event),
        signedBy: signatureOn(event, events)?.by ?? null,
        annulled: annulled.has(event.sequence),
      };
      const key = JSON.stringify([said, dayOf(recordedAt)]);
      const entry = this.entries.get(key) ?? { ...said, recordedAt, requests: 0, references: [] };
      this.entries.set(key, entry);
      if (counted.has(entry)) continue;
      counted.add(entry);
      entry.requests++;
      if (recordedAt < entry.recordedAt) entry.recordedAt = recordedAt;
      if (entry.references.length < MOST_NAMED) entry.references.push(reference);
    }
  }

  /** In the order of recording. */
  list(): BatchEventDto[] {
    return [...this.entries.values()].sort((a, b) => +a.recordedAt - +b.recordedAt);
  }
}
