import type { Day } from './calendar';
import { type Event, type EventType, type History, isExpiry } from './events';
import { begin, evolve } from './evolve';
import type { RequestState } from './state';

/** For each event that was set aside or struck out, the sequence of the event that did so. */
export function annulments(history: History): Map<number, number> {
  const annulled = new Map<number, number>();
  for (const event of history) {
    if (event.type === 'struck-out') annulled.set(event.data.event.sequence, event.sequence);
    if (event.type === 'set-aside') {
      for (const { sequence } of event.data.events) annulled.set(sequence, event.sequence);
    }
  }
  return annulled;
}

export function wasSetAside(history: History, type: EventType): boolean {
  return history.some(
    (event) => event.type === 'set-aside' && event.data.events.some((one) => one.type === type),
  );
}

/** Whether a response that gave consent was entered by mistake. */
export function wasConsentStruckOut(history: History): boolean {
  return history.some((event) => {
    const struck = event.type === 'struck-out' ? history[event.data.event.sequence - 1] : undefined;
    return struck?.type === 'responded' && struck.data.outcome !== 'refused';
  });
}

function byEffect(a: Event, b: Event): number {
  if (a.effectiveOn !== b.effectiveOn) return a.effectiveOn < b.effectiveOn ? -1 : 1;
  return Number(isExpiry(b)) - Number(isExpiry(a)) || a.sequence - b.sequence;
}

/** What stands after the lodging, in the order of effect. Acts of one day keep the order of recording. */
export function eventsInForce(history: History): Event[] {
  const annulled = annulments(history);
  return history
    .filter(({ type, sequence }) => type !== 'lodged' && !annulled.has(sequence))
    .sort(byEffect);
}

export function fold(history: History): RequestState {
  return eventsInForce(history).reduce(evolve, begin(history[0]));
}

/** The state at the end of `day`, as far as the history tells today. */
export function foldUpTo(history: History, day: Day): RequestState {
  return eventsInForce(history)
    .filter(({ effectiveOn }) => effectiveOn <= day)
    .reduce(evolve, begin(history[0]));
}
