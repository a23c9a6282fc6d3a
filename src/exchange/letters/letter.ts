import type { Imprint } from '../../documents/imprint';
import type { Day } from '../../procedure/calendar';
import type { EventType } from '../../procedure/events';
import { annulments } from '../../procedure/fold';
import type { Country } from '../../procedure/parties';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import type { Entry } from '../writing/entry';

export const LETTER_TYPES = [
  'lodged',
  'reminder-sent',
  'responded',
  'question-asked',
  'question-answered',
  'extension-proposed',
  'extension-accepted',
  'extension-declined',
  'extension-retracted',
  'deemed-positive',
  'withdrawn',
  'service-entered',
] as const satisfies readonly EventType[];

export type LetterType = (typeof LETTER_TYPES)[number];

export type LetterEvent<Type extends LetterType = LetterType> = Extract<
  RecordedEvent,
  { type: Type }
>;

export interface LetterItem {
  /** The request as the act left it. */
  entry: Entry;
  event: LetterEvent;
}

/** One kind of act, done by one Administration on one day, on one request or many. */
export interface Letter {
  type: LetterType;
  sender: Country;
  day: Day;
  /** Set if the act was entered after its day: the real letter has gone, and this is a record of it. */
  enteredOn: Day | null;
  items: LetterItem[];
  imprint: Imprint;
}

/** It is the requester that treats a silence as agreement. */
function actBehind(event: RecordedEvent, history: readonly RecordedEvent[]): RecordedEvent {
  return event.administration ? event : history[0]!;
}

export function senderOf(event: LetterEvent, history: readonly RecordedEvent[]): Country {
  return actBehind(event, history).administration!;
}

/** The acts in force that a letter can announce. The absent side writes its own letters. */
export function letterEvents(history: readonly RecordedEvent[]): LetterEvent[] {
  const annulled = annulments(history);
  return history.filter((event): event is LetterEvent => {
    const { administration, recordedBy } = actBehind(event, history);
    return (
      LETTER_TYPES.some((type) => type === event.type) &&
      !annulled.has(event.sequence) &&
      (recordedBy ?? administration) === administration
    );
  });
}
