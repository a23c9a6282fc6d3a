import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { clearanceOn } from '../../../domain/procedure/clearance';
import { dispatchOf, lacksDispatch } from '../../../domain/procedure/dispatch';
import { lastDayOf, rolledOver } from '../../../domain/procedure/terms';
import type { Imprint } from '../../../platform/pdf/imprint';
import { type Dossier, dossierOf } from '../../requests/history/dossier';
import { entryOf } from '../writing/entry';
import { type Letter, type LetterEvent, type LetterItem, senderOf } from './letter';

export interface LetterAct {
  event: LetterEvent;
  dossier: Dossier;
}

/** The day on which a mailed letter counts as leaving. Without one, it is being printed. */
export type LeavingOn = (event: LetterEvent) => Day;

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

/** The one letter of a kind and a day. It bears the latest day of dispatch, and each request its own dates. */
export function asOneLetter(letters: Letter[]): Letter | undefined {
  const dates = ({ day, enteredOn }: Letter): string => `${day} ${enteredOn ?? ''}`;
  const [latest] = letters.toSorted((a, b) => dates(b).localeCompare(dates(a)));
  return latest && { ...latest, items: letters.flatMap(({ items }) => items).sort(byReference) };
}
