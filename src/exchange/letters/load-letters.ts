import type { Sql } from '../../database/sql';
import { type Imprint, readImprint } from '../../documents/imprint';
import { type Day, dayOf } from '../../procedure/calendar';
import { clearanceOn } from '../../procedure/clearance';
import { dispatchOf, lacksDispatch } from '../../procedure/dispatch';
import { lastDayOf, rolledOver } from '../../procedure/terms';
import { type Dossier, dossierOf } from '../../requests/history/dossier';
import { loadSurroundings } from '../../requests/reading/load-surroundings';
import { loadDossiers } from '../../requests/storage/load-dossiers';
import { entryOf } from '../writing/entry';
import { type Letter, type LetterEvent, letterEvents, type LetterItem, senderOf } from './letter';

const PAGE = 500;

export interface ActReference {
  requestId: string;
  sequence: number;
}

export interface LetterAct {
  event: LetterEvent;
  dossier: Dossier;
}

/** The day on which a mailed letter counts as leaving. Without one, it is being printed. */
export type LeavingOn = (event: LetterEvent) => Day;

/** The acts on these requests that have a letter. A deemed agreement has none while it is held. */
export async function* letterActsOf(sql: Sql, ids: string[], now: Date): AsyncGenerator<LetterAct> {
  for (let start = 0; start < ids.length; start += PAGE) {
    const dossiers = await loadDossiers(sql, ids.slice(start, start + PAGE));
    const surroundings = await loadSurroundings(sql, dossiers, now);
    for (const [index, dossier] of dossiers.entries()) {
      const held = surroundings[index]!.clearance === 'held';
      for (const event of letterEvents(dossier.events))
        if (!(held && event.type === 'deemed-positive')) yield { event, dossier };
    }
  }
}

/** A letter reads the same whenever it is printed, so later events are left out. */
function itemOf({ event, dossier: { events, state } }: LetterAct, day: Day): LetterItem {
  const soFar = dossierOf(
    events.filter(
      (other) =>
        other.sequence <= event.sequence ||
        (other.type === 'set-aside' && other.data.cause === event.sequence) ||
        (event.type === 'struck-out' && other.sequence === event.data.correctedBy),
    ),
  );
  const verdict = clearanceOn(soFar, event.effectiveOn, {
    agreementEndsOn: null,
    superseded: false,
  });
  // A deemed agreement has a letter only once whatever held it then has been lifted.
  const lifted = event.type === 'deemed-positive' && { clearance: 'cleared' as const, holds: [] };
  const entry = entryOf(soFar, event.effectiveOn, { ...verdict, ...lifted, supersededBy: null });
  const exact =
    'until' in event.data && rolledOver(event.data.until, state.terms) !== event.data.until;
  if (event.type === 'struck-out') {
    const { event: struck, correctedBy = 0 } = event.data;
    const acts = { act: events[struck.sequence - 1]!, correction: events[correctedBy - 1] };
    return { event, entry, exact, struck: acts };
  }
  if ((event.type !== 'lodged' && event.type !== 'reminder-sent') || day === event.effectiveOn)
    return { event, entry, exact };
  const lastDay = lastDayOf(event.type === 'lodged' ? 'response' : 'reminder', day, state.terms);
  const asDispatched = { ...event, data: { ...event.data, lastDay } } as LetterEvent;
  return { event: asDispatched, entry: { ...entry, lastDay }, exact };
}

function datesOf(
  { event, dossier: { state } }: LetterAct,
  today: Day,
  leavingOn?: LeavingOn,
): Pick<Letter, 'day' | 'enteredOn'> {
  if (lacksDispatch(state, event.sequence))
    return { day: leavingOn?.(event) ?? today, enteredOn: null };
  const dispatch = dispatchOf(state, event);
  const day = dispatch?.on ?? event.effectiveOn;
  // Where the register dispatches, the mail is only a copy, and its delay changes nothing.
  const mailedOn = dispatch && dispatch.means !== 'register' ? leavingOn?.(event) : undefined;
  const madeOn = mailedOn ?? dayOf(event.recordedAt);
  return { day, enteredOn: event.administration && madeOn > day ? madeOn : null };
}

function byReference(a: LetterItem, b: LetterItem): number {
  return a.entry.reference.localeCompare(b.entry.reference, 'en');
}

/** One letter for each type of act, sender and day. */
export async function lettersFor(
  acts: AsyncIterable<LetterAct> | Iterable<LetterAct>,
  imprint: Imprint,
  leavingOn?: LeavingOn,
): Promise<Letter[]> {
  const letters = new Map<string, Letter>();
  for await (const act of acts) {
    const heading = {
      type: act.event.type,
      sender: senderOf(act.event, act.dossier.events),
      ...datesOf(act, dayOf(imprint.now), leavingOn),
    };
    const key = Object.values(heading).join();
    if (!letters.has(key)) letters.set(key, { ...heading, items: [], imprint });
    letters.get(key)!.items.push(itemOf(act, heading.day));
  }
  for (const { items } of letters.values()) items.sort(byReference);
  return [...letters.values()];
}

/** The letters that announce these acts. An act that has no letter is left out. */
export async function loadLetters(
  sql: Sql,
  acts: readonly ActReference[],
  leavingOn?: LeavingOn,
): Promise<Letter[]> {
  const imprint = await readImprint(sql);
  const wanted = new Set(acts.map(({ requestId, sequence }) => `${requestId} ${sequence}`));
  const ids = [...new Set(acts.map(({ requestId }) => requestId))];
  async function* wantedActs(): AsyncGenerator<LetterAct> {
    for await (const act of letterActsOf(sql, ids, imprint.now))
      if (wanted.has(`${act.event.requestId} ${act.event.sequence}`)) yield act;
  }
  return lettersFor(wantedActs(), imprint, leavingOn);
}

/** The one letter of a kind and a day. It bears the latest day of dispatch, and each request its own dates. */
export async function loadDaysLetter(
  sql: Sql,
  acts: readonly ActReference[],
): Promise<Letter | undefined> {
  const letters = await loadLetters(sql, acts);
  const dates = ({ day, enteredOn }: Letter): string => `${day} ${enteredOn ?? ''}`;
  const [latest] = letters.toSorted((a, b) => dates(b).localeCompare(dates(a)));
  return latest && { ...latest, items: letters.flatMap(({ items }) => items).sort(byReference) };
}
