import { annulments } from './annulments';
import type { Day } from './calendar';
import {
  type Difference,
  differencesOf,
  involvesPeer,
  latestReceipt,
  type Receipt,
} from './differences';
import { type Event, type History, isExpiry } from './events';
import { begin, evolve } from './evolve';
import { holdsOf } from './holds';
import type { RequestState } from './state';

/** Acts of one day keep the order of recording, but a correction takes the place of what it corrects. */
export function placeInDay(
  event: Pick<Event, 'sequence' | 'effectiveOn'>,
  history: History,
): number {
  const before = history[event.sequence - 2];
  if (before?.type !== 'struck-out' || before.data.correctedBy !== event.sequence)
    return event.sequence;
  const struck = history[before.data.event.sequence - 1]!;
  return struck.effectiveOn === event.effectiveOn ? placeInDay(struck, history) : event.sequence;
}

/** What stands after the lodging, in the order of effect. */
export function eventsInForce(history: History): Event[] {
  const annulled = annulments(history);
  const byEffect = (a: Event, b: Event): number => {
    if (a.effectiveOn !== b.effectiveOn) return a.effectiveOn < b.effectiveOn ? -1 : 1;
    const expiryFirst = Number(isExpiry(b)) - Number(isExpiry(a));
    return expiryFirst || placeInDay(a, history) - placeInDay(b, history);
  };
  return history
    .filter(({ type, sequence }) => type !== 'lodged' && !annulled.has(sequence))
    .sort(byEffect);
}

function stateAfter(events: readonly Event[], history: History): RequestState {
  const state = events.reduce(evolve, begin(history));
  return { ...state, holds: holdsOf(state, events, history) };
}

/** Where the other side's own installation, if it has one, is at odds with this history. */
export function differencesIn(history: History): Difference[] {
  return involvesPeer(history) ? differencesOf(eventsInForce(history), history) : [];
}

/** What the other side last signed of a request on which the two are in dispute, confirmed or not. */
export function contraryReceipt(history: History): Receipt | undefined {
  return differencesIn(history).some(({ dispute }) => dispute) ? latestReceipt(history) : undefined;
}

export function fold(history: History): RequestState {
  return stateAfter(eventsInForce(history), history);
}

/** A signed act that came too late to be applied disputes the request from its own day. */
export function countsFrom({ type, data, effectiveOn }: Event): Day {
  return type === 'unapplied' && data.on < effectiveOn ? data.on : effectiveOn;
}

/** The state at the end of `day`, as far as the history tells today. */
export function foldUpTo(history: History, day: Day): RequestState {
  const events = eventsInForce(history).filter((event) => countsFrom(event) <= day);
  return stateAfter(events, history);
}
