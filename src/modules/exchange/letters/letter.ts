import { annulments } from '../../../domain/procedure/annulments';
import type { Day } from '../../../domain/procedure/calendar';
import { isRemark, LETTER_TYPES, type LetterType } from '../../../domain/procedure/events';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import type { Imprint } from '../../../platform/pdf/imprint';
import { LANGUAGE_OF } from '../../../platform/wording/phrase';
import type { OfficialLanguage } from '../../../platform/wording/words';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import type { Entry } from '../writing/entry';

export type LetterEvent<Type extends LetterType = LetterType> = Extract<
  RecordedEvent,
  { type: Type }
>;

export interface LetterItem {
  /** The request as the act left it. */
  entry: Entry;
  event: LetterEvent;
  /** For a striking out, the act that was struck out, and the one that corrects it. */
  struck?: { act: RecordedEvent; correction: RecordedEvent | undefined };
  /** Under terms that roll over, the day that the act names is not worked and stands all the same. */
  exact: boolean;
}

/** One kind of act, done by one Administration on one day, on one request or many. */
export interface Letter {
  type: LetterType;
  sender: Country;
  /** The day of its dispatch, or the day on which it is leaving. Its periods run from then. */
  day: Day;
  /** Set if the real letter left on an earlier day, so that this one is a record of it. */
  enteredOn: Day | null;
  items: LetterItem[];
  imprint: Imprint;
}

/** `FR-2027-000012`, or the first and the last of several. */
export function referencesOf({ items }: Letter, separator: string): string {
  return [...new Set([items[0]!.entry.reference, items.at(-1)!.entry.reference])].join(separator);
}

/** It is the requester that treats a silence as agreement. */
function actBehind(event: RecordedEvent, history: readonly RecordedEvent[]): RecordedEvent {
  return event.administration ? event : history[0]!;
}

export function senderOf(event: LetterEvent, history: readonly RecordedEvent[]): Country {
  return actBehind(event, history).administration!;
}

/** An act's text is taken to be in its author's language. An accepted rectification repeats the proposer's. */
export function languageOfText({
  type,
  administration,
}: RecordedEvent): OfficialLanguage | undefined {
  if (!administration) return undefined;
  const author = type === 'rectification-accepted' ? neighbourOf(administration) : administration;
  return LANGUAGE_OF[author];
}

/** The acts in force that a letter can announce. The absent side writes its own letters. */
export function letterEvents(history: readonly RecordedEvent[]): LetterEvent[] {
  const annulled = annulments(history);
  return history.filter((event): event is LetterEvent => {
    const { administration, recordedBy } = actBehind(event, history);
    return (
      LETTER_TYPES.some((type) => type === event.type) &&
      !annulled.has(event.sequence) &&
      !isRemark(event) &&
      (recordedBy ?? administration) === administration
    );
  });
}
