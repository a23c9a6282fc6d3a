import { endOf } from './calendar';
import { byTheServer } from './circumstances';
import { lacksDispatch } from './dispatch';
import type { Event } from './events';
import { currentDeadline, unansweredQuestions } from './standing';
import type { RequestState } from './state';

/** When the current period's expiry is to be recorded. Null once it is, or the request is closed. */
export function expiryDueAt(state: RequestState): Date | null {
  const { period, lastDay } = currentDeadline(state);
  const announced = period === 'response' && state.reminderOfferedFor === lastDay;
  return state.outcome || announced ? null : endOf(lastDay);
}

/** The expiry that is due, if any. It takes effect on its legal date however late it is recorded. */
export function dueExpiry(state: RequestState, sequence: number, now: Date): Event | null {
  const effectiveAt = expiryDueAt(state);
  if (!effectiveAt || effectiveAt > now) return null;
  const { period, lastDay } = currentDeadline(state);
  return {
    type: period === 'response' ? 'reminder-offered' : 'deemed-positive',
    data: { lastDay },
    ...byTheServer(sequence, effectiveAt, now),
  };
}

/** From when the job may remind unasked. It waits for the lodging's dispatch, a proposal and questions. */
export function automaticReminderFrom(state: RequestState): Date | null {
  if (state.outcome || state.reminder || unansweredQuestions(state).length > 0) return null;
  if (lacksDispatch(state, state.lodged.sequence)) return null;
  const pending = state.extensions.find(({ status }) => status === 'pending');
  return endOf(pending?.until ?? state.response.lastDay);
}
