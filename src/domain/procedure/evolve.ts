import { entrySetAsideIn } from './annulments';
import { dispatchesOf, periodOf } from './dispatch';
import type { Event, EventData, History } from './events';
import type { Country } from './parties';
import type {
  Deadline,
  Extension,
  ExtensionStatus,
  Moment,
  Outcome,
  RectificationStatus,
  RequestState,
} from './state';
import { currentDeadline } from './standing';
import type { Period } from './terms';

/** The state at the lodging. It knows every dispatch, since a period runs from one wherever it is recorded. */
export function begin(history: History): RequestState {
  const [event] = history;
  if (event?.type !== 'lodged') throw new Error('A history must begin with the lodging.');
  const dispatches = dispatchesOf(history);
  return {
    requester: event.administration as Country,
    terms: event.data.terms,
    lodged: momentOf(event),
    response: startDeadline('response', event, dispatches),
    reminder: null,
    reminderOfferedFor: null,
    extensions: [],
    questions: [],
    outcome: null,
    rectifications: [],
    inServiceFrom: null,
    entrySetAside: entrySetAsideIn(history),
    inServiceUntil: null,
    dispatches,
    holds: [],
  };
}

export function evolve(state: RequestState, event: Event): RequestState {
  const when = { on: event.effectiveOn, at: event.effectiveAt };
  switch (event.type) {
    case 'responded': {
      const late = event.effectiveOn > state.response.lastDay;
      const { outcome: status, text } = event.data;
      return close(state, { status, text, late, rectified: false, ...when });
    }
    case 'deemed-positive':
      return close(state, { status: 'deemed-positive', ...when });
    case 'withdrawn':
      return close(state, {
        status: 'withdrawn',
        text: event.data.reason,
        struckOut: false,
        ...when,
      });
    case 'struck-out':
      // Any other struck event is simply left out of the fold; a request cannot do without its lodging.
      if (event.data.event.type !== 'lodged') return state;
      return close(state, {
        status: 'withdrawn',
        text: event.data.reason,
        struckOut: true,
        ...when,
      });
    case 'question-asked': {
      const { questionId: id, text } = event.data;
      const question = { id, text, asked: momentOf(event), answer: null, answered: null };
      return { ...state, questions: [...state.questions, question] };
    }
    case 'question-answered': {
      const answer = { answer: event.data.text, answered: momentOf(event) };
      const questions = state.questions.map((question) =>
        question.id === event.data.questionId ? { ...question, ...answer } : question,
      );
      return { ...state, questions };
    }
    case 'reminder-offered':
      return { ...state, reminderOfferedFor: event.data.lastDay };
    case 'reminder-sent':
      return {
        ...state,
        reminder: startDeadline('reminder', event, state.dispatches),
        extensions: lapse(state),
      };
    case 'extension-proposed':
      return { ...state, extensions: [...lapse(state), proposal(state, event)] };
    case 'extension-accepted': {
      // A dispatch or a consent that was entered later may have given more time already.
      const deadline = currentDeadline(state);
      const lastDay = event.data.until > deadline.lastDay ? event.data.until : deadline.lastDay;
      return {
        ...settleProposal(state, event, 'accepted'),
        [deadline.period]: { ...deadline, lastDay },
      };
    }
    case 'extension-declined':
      return settleProposal(state, event, 'declined');
    case 'extension-retracted':
      return settleProposal(state, event, 'retracted');
    case 'service-entered':
      return { ...state, inServiceFrom: event.data.date };
    case 'service-ended':
      return { ...state, inServiceUntil: event.data.date };
    case 'rectification-proposed': {
      const { rectificationId: id, ...proposed } = event.data;
      const rectification = {
        id,
        ...proposed,
        proposedBy: event.administration as Country,
        proposed: momentOf(event),
        status: 'pending' as const,
        decided: null,
      };
      return { ...state, rectifications: [...state.rectifications, rectification] };
    }
    case 'rectification-accepted': {
      const { outcome: status, text } = event.data;
      const outcome = { status, text, late: false, rectified: true, ...when };
      return close(settleRectification(state, event, 'accepted'), outcome);
    }
    case 'rectification-declined':
      return settleRectification(state, event, 'declined');
    case 'rectification-retracted':
      return settleRectification(state, event, 'retracted');
    case 'lodged':
    case 'dispatched':
    case 'dispatch-undone':
    case 'confirmed':
    case 'commented':
    case 'set-aside':
      return state;
  }
}

function momentOf(event: Event): Moment {
  return { on: event.effectiveOn, at: event.effectiveAt, sequence: event.sequence };
}

function startDeadline(
  period: Period,
  event: Event & { type: 'lodged' | 'reminder-sent' },
  dispatches: RequestState['dispatches'],
): Deadline {
  const { on: startsOn, lastDay } = periodOf(event, dispatches);
  return { period, startsOn, originalLastDay: lastDay, lastDay };
}

function close(state: RequestState, outcome: Outcome): RequestState {
  return { ...state, outcome, extensions: lapse(state) };
}

function lapse({ extensions }: RequestState): Extension[] {
  return extensions.map((extension) =>
    extension.status === 'pending' ? { ...extension, status: 'lapsed' } : extension,
  );
}

function proposal(
  state: RequestState,
  event: Event & { data: EventData['extension-proposed'] },
): Extension {
  const { extensionId: id, until, reason } = event.data;
  const { period, lastDay } = currentDeadline(state);
  return {
    id,
    period,
    until,
    reason,
    previousLastDay: lastDay,
    proposedBy: event.administration as Country,
    proposed: momentOf(event),
    status: 'pending',
    decidedBy: null,
    decided: null,
  };
}

function settleProposal(
  state: RequestState,
  event: Event & { data: { extensionId: string } },
  status: ExtensionStatus,
): RequestState {
  const decision = { status, decidedBy: event.administration, decided: momentOf(event) };
  const extensions = state.extensions.map((extension) =>
    extension.id === event.data.extensionId ? { ...extension, ...decision } : extension,
  );
  return { ...state, extensions };
}

function settleRectification(
  state: RequestState,
  event: Event & { data: { rectificationId: string } },
  status: RectificationStatus,
): RequestState {
  const rectifications = state.rectifications.map((one) =>
    one.id === event.data.rectificationId ? { ...one, status, decided: momentOf(event) } : one,
  );
  return { ...state, rectifications };
}
