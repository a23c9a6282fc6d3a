import type { Sql } from '../../database/sql';
import { readImprint } from '../../documents/imprint';
import { type Day, dayOf } from '../../procedure/calendar';
import { dossierOf } from '../../requests/history/dossier';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import { loadHistories } from '../../requests/storage/load-dossiers';
import { entryOf } from '../writing/entry';
import { type Letter, type LetterEvent, letterEvents, type LetterItem, senderOf } from './letter';

const PAGE = 500;

export interface ActReference {
  requestId: string;
  sequence: number;
}

export async function* historiesOf(sql: Sql, ids: string[]): AsyncGenerator<RecordedEvent[]> {
  for (let start = 0; start < ids.length; start += PAGE) {
    yield* (await loadHistories(sql, ids.slice(start, start + PAGE))).values();
  }
}

/** A letter reads the same whenever it is printed, so later events are left out. */
function itemOf(event: LetterEvent, history: RecordedEvent[]): LetterItem {
  const soFar = history.filter(
    (other) =>
      other.sequence <= event.sequence ||
      (other.type === 'set-aside' && other.data.cause === event.sequence),
  );
  return { event, entry: entryOf(dossierOf(soFar), event.effectiveOn) };
}

function enteredLateOn({ administration, effectiveOn, recordedAt }: LetterEvent): Day | null {
  const recordedOn = dayOf(recordedAt);
  return administration && recordedOn > effectiveOn ? recordedOn : null;
}

function byReference(a: LetterItem, b: LetterItem): number {
  return a.entry.reference.localeCompare(b.entry.reference, 'en');
}

/** The letters that announce these acts. An act that has no letter is left out. */
export async function loadLetters(sql: Sql, acts: readonly ActReference[]): Promise<Letter[]> {
  const imprint = await readImprint(sql);
  const wanted = new Set(acts.map(({ requestId, sequence }) => `${requestId} ${sequence}`));
  const letters = new Map<string, Letter>();
  for await (const history of historiesOf(sql, [
    ...new Set(acts.map(({ requestId }) => requestId)),
  ])) {
    for (const event of letterEvents(history)) {
      if (!wanted.has(`${event.requestId} ${event.sequence}`)) continue;
      const heading = {
        type: event.type,
        sender: senderOf(event, history),
        day: event.effectiveOn,
        enteredOn: enteredLateOn(event),
      };
      const key = Object.values(heading).join();
      if (!letters.has(key)) letters.set(key, { ...heading, items: [], imprint });
      letters.get(key)!.items.push(itemOf(event, history));
    }
  }
  for (const { items } of letters.values()) items.sort(byReference);
  return [...letters.values()];
}

/** The one letter of a kind and a day. If any of its acts was entered later, it is for the record. */
export async function loadDaysLetter(
  sql: Sql,
  acts: readonly ActReference[],
): Promise<Letter | undefined> {
  const letters = await loadLetters(sql, acts);
  const [latest] = letters.toSorted((a, b) => (b.enteredOn ?? '').localeCompare(a.enteredOn ?? ''));
  return latest && { ...latest, items: letters.flatMap(({ items }) => items).sort(byReference) };
}
