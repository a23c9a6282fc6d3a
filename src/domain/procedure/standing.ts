import { addDays, type Day, endOf } from './calendar';
import type {
  Deadline,
  Extension,
  ExtensionStatus,
  Outcome,
  Question,
  Rectification,
  RequestState,
  Status,
} from './state';
import { lastDayOf } from './terms';

// Every period ends at a midnight, so the day alone says how a request stands. Nothing here
// depends on whether the scheduled job has run.

export function currentDeadline(state: RequestState): Deadline {
  return state.reminder ?? state.response;
}

/** Annex 3: silence to the end of the reminder period is agreement, recorded yet or not. */
export function outcomeOn(state: RequestState, day: Day): Outcome | null {
  if (state.outcome || !state.reminder || day <= state.reminder.lastDay) return state.outcome;
  const { lastDay } = state.reminder;
  return { status: 'deemed-positive', on: addDays(lastDay, 1), at: endOf(lastDay) };
}

export function statusOn(state: RequestState, day: Day): Status {
  const outcome = outcomeOn(state, day);
  if (outcome) return outcome.status;
  if (state.reminder) return 'reminded';
  return day > state.response.lastDay ? 'overdue' : 'awaiting-response';
}

export function extensionStatusOn(
  state: RequestState,
  extension: Extension,
  day: Day,
): ExtensionStatus {
  const over = day > extension.until || outcomeOn(state, day) !== null;
  return extension.status === 'pending' && over ? 'lapsed' : extension.status;
}

export function pendingExtensionOn(state: RequestState, day: Day): Extension | undefined {
  return state.extensions.find(
    (extension) => extensionStatusOn(state, extension, day) === 'pending',
  );
}

export function pendingRectification(state: RequestState): Rectification | undefined {
  return state.rectifications.find(({ status }) => status === 'pending');
}

export function unansweredQuestions(state: RequestState): Question[] {
  return state.questions.filter((question) => question.answer === null);
}

/** The first day on which silence could clear an open request, if the reminder is not delayed. */
export function earliestDeemedDay(state: RequestState, today: Day): Day {
  if (state.reminder) return addDays(state.reminder.lastDay, 1);
  const firstChance = addDays(state.response.lastDay, 1);
  return addDays(lastDayOf('reminder', today > firstChance ? today : firstChance, state.terms), 1);
}
