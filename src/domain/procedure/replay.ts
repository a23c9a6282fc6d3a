import { type Act, ACTS, actThatRecords } from './acts';
import { consentedProposals } from './annulments';
import type { Event, History } from './events';
import { begin, evolve } from './evolve';
import { eventsInForce } from './fold';
import type { Country } from './parties';
import { isRefusal } from './refusal';
import { judge } from './rules';
import { currentDeadline, outcomeOn } from './standing';
import type { RequestState } from './state';

export interface Replayed {
  /** What the possible events add up to. */
  state: RequestState;
  impossible: Event[];
}

/** Plays `events` on `from` under the ordinary rules, leaving out those that cannot have happened. */
export function replay(
  from: RequestState,
  events: readonly Event[],
  consented = consentedProposals(events),
): Replayed {
  const impossible: Event[] = [];
  let state = from;
  for (const event of events) {
    if (isPossible(state, event, consented)) state = evolve(state, event);
    else impossible.push(event);
  }
  return { state, impossible };
}

/** The events in force that the last event of `history` has made impossible. */
export function impossibleIn(history: History): Event[] {
  return replay(begin(history), eventsInForce(history)).impossible;
}

function isPossible(state: RequestState, event: Event, consented: ReadonlySet<string>): boolean {
  const { period, lastDay } = currentDeadline(state);
  if (event.type === 'reminder-offered' || event.type === 'deemed-positive') {
    const expired = event.type === 'reminder-offered' ? 'response' : 'reminder';
    return !state.outcome && period === expired && lastDay === event.data.lastDay;
  }
  // What both sides agreed on stands, although the dates or the outcome under it have since moved.
  if (event.type === 'rectification-proposed' && consented.has(event.data.rectificationId))
    return true;
  if (event.type === 'extension-proposed') {
    if (consented.has(event.data.extensionId)) return !outcomeOn(state, event.effectiveOn);
    if (event.data.period !== period) return false;
  }
  const act = actBehind(event);
  const situation = {
    state,
    by: event.administration as Country,
    day: event.effectiveOn,
    isRestated: true,
  };
  return act === null || !isRefusal(judge(situation, act));
}

/** Null for an event that can happen in any state. */
function actBehind({ type, data }: Event): Act | null {
  const name = actThatRecords(type);
  const fields = name && ACTS[name].behind?.(data as never);
  return fields ? ({ ...fields, name } as Act) : null;
}
