import { legalNow } from '../../../platform/database/clock';
import type { Sql } from '../../../platform/database/sql';
import type { Day } from '../../../domain/procedure/calendar';
import { lettersToPost } from '../../../domain/procedure/dispatch';
import type { Country } from '../../../domain/procedure/parties';
import { type LetterType, senderOf } from './letter';
import { type ActReference, letterActsOf } from './load-letters';

export interface ListedLetter {
  type: LetterType;
  day: Day;
  acts: (ActReference & { reference: string; toPost: boolean })[];
}

/** What `sender` has had to say about these requests, the latest day first. */
export async function listLetters(
  sql: Sql,
  requestIds: string[],
  sender: Country,
): Promise<ListedLetter[]> {
  const letters = new Map<string, ListedLetter>();
  for await (const { event, dossier } of letterActsOf(sql, requestIds, await legalNow(sql))) {
    const { events, state, particulars } = dossier;
    if (senderOf(event, events) !== sender) continue;
    const { type, effectiveOn: day, requestId, sequence } = event;
    const key = `${day} ${type}`;
    if (!letters.has(key)) letters.set(key, { type, day, acts: [] });
    const toPost = lettersToPost(events, state).includes(event);
    letters.get(key)!.acts.push({ requestId, sequence, reference: particulars.reference, toPost });
  }
  return [...letters.values()].sort((a, b) => a.day.localeCompare(b.day)).reverse();
}
