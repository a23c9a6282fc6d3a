import type { Sql } from '../../database/sql';
import type { Day } from '../../procedure/calendar';
import type { Country } from '../../procedure/parties';
import { letterEvents, type LetterType, senderOf } from './letter';
import { type ActReference, historiesOf } from './load-letters';

export interface ListedLetter {
  type: LetterType;
  day: Day;
  acts: ActReference[];
}

/** What `sender` has had to say about these requests, the latest day first. */
export async function listLetters(
  sql: Sql,
  requestIds: string[],
  sender: Country,
): Promise<ListedLetter[]> {
  const letters = new Map<string, ListedLetter>();
  for await (const history of historiesOf(sql, requestIds)) {
    for (const event of letterEvents(history)) {
      if (senderOf(event, history) !== sender) continue;
      const { type, effectiveOn: day, requestId, sequence } = event;
      const key = `${day} ${type}`;
      if (!letters.has(key)) letters.set(key, { type, day, acts: [] });
      letters.get(key)!.acts.push({ requestId, sequence });
    }
  }
  return [...letters.values()].sort((a, b) => a.day.localeCompare(b.day)).reverse();
}
