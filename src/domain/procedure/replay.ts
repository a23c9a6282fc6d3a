import type { Act } from './acts';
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
  const situation = { state, by: event.administration as Country, day: event.effectiveOn };
  return act === null || !isRefusal(judge(situation, act));
}

/** Null for an event that can happen in any state. */
function actBehind(event: Event): Act | null {
  switch (event.type) {
    case 'responded':
      return { name: 'respond', ...event.data };
    case 'question-asked':
      return { name: 'ask-question', ...event.data };
    case 'question-answered':
      return { name: 'answer-question', ...event.data };
    case 'reminder-sent':
      return { name: 'send-reminder', ...event.data };
    case 'extension-proposed':
      return { name: 'propose-extension', ...event.data, to: { until: event.data.until } };
    case 'extension-accepted':
      return { name: 'accept-extension', ...event.data };
    case 'extension-declined':
      return { name: 'decline-extension', ...event.data };
    case 'extension-retracted':
      return { name: 'retract-extension', ...event.data };
    case 'withdrawn':
      return { name: 'withdraw', ...event.data };
    case 'service-entered':
      return { name: 'record-service-entry', ...event.data };
    case 'rectification-proposed':
      return { name: 'propose-rectification', ...event.data };
    case 'rectification-accepted':
      return { name: 'accept-rectification', ...event.data };
    case 'rectification-declined':
      return { name: 'decline-rectification', ...event.data };
    case 'rectification-retracted':
      return { name: 'retract-rectification', ...event.data };
    case 'lodged':
    case 'reminder-offered':
    case 'deemed-positive':
    case 'commented':
    case 'confirmed':
    case 'dispatched':
    case 'dispatch-undone':
    case 'set-aside':
    case 'struck-out':
      return null;
  }
}
