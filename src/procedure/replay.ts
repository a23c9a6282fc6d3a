import type { Act } from './acts';
import type { Event } from './events';
import { evolve } from './evolve';
import type { Country } from './parties';
import { isRefusal } from './refusal';
import { judge } from './rules';
import { currentDeadline } from './standing';
import type { RequestState } from './state';

/** Plays `events` on `state` under the ordinary rules, and returns those that cannot have happened. */
export function impossibleAfter(state: RequestState, events: readonly Event[]): Event[] {
  const impossible: Event[] = [];
  let current = state;
  for (const event of events) {
    if (isPossible(current, event)) current = evolve(current, event);
    else impossible.push(event);
  }
  return impossible;
}

function isPossible(state: RequestState, event: Event): boolean {
  const { period, lastDay } = currentDeadline(state);
  if (event.type === 'reminder-offered' || event.type === 'deemed-positive') {
    const expired = event.type === 'reminder-offered' ? 'response' : 'reminder';
    return !state.outcome && period === expired && lastDay === event.data.lastDay;
  }
  // A consent is to extend one period. It cannot be carried over to the other.
  if (event.type === 'extension-proposed' && event.data.period !== period) return false;
  const act = actBehind(event);
  const situation = { state, by: event.administration as Country, day: event.effectiveOn };
  return act === null || !isRefusal(judge(situation, act));
}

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
    default:
      return null;
  }
}
