import type { Event, EventData } from './events';
import type { Country } from './parties';
import type { Deadline, Extension, ExtensionStatus, Moment, Outcome, RequestState } from './state';
import { currentDeadline } from './standing';
import type { Period } from './terms';

/** The state that a request's first event gives it. */
export function begin(event: Event | undefined): RequestState {
  if (event?.type !== 'lodged') throw new Error('A history must begin with the lodging.');
  return {
    requester: event.administration as Country,
    terms: event.data.terms,
    lodged: momentOf(event),
    response: startDeadline('response', event),
    reminder: null,
    reminderOfferedFor: null,
    extensions: [],
    questions: [],
    outcome: null,
    inServiceFrom: null,
  };
}

export function evolve(state: RequestState, event: Event): RequestState {
  const when = { on: event.effectiveOn, at: event.effectiveAt };
  switch (event.type) {
    case 'responded': {
      const late = event.effectiveOn > state.response.lastDay;
      return close(state, { status: event.data.outcome, text: event.data.text, late, ...when });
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
      return { ...state, reminder: startDeadline('reminder', event), extensions: lapse(state) };
    case 'extension-proposed':
      return { ...state, extensions: [...lapse(state), proposal(state, event)] };
    case 'extension-accepted':
      return {
        ...settleProposal(state, event, 'accepted'),
        [event.data.period]: { ...currentDeadline(state), lastDay: event.data.until },
      };
    case 'extension-declined':
      return settleProposal(state, event, 'declined');
    case 'extension-retracted':
      return settleProposal(state, event, 'retracted');
    case 'service-entered':
      return { ...state, inServiceFrom: event.data.date };
    case 'lodged':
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
): Deadline {
  const { lastDay } = event.data;
  return { period, startsOn: event.effectiveOn, originalLastDay: lastDay, lastDay };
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
  const { extensionId: id, period, until, reason } = event.data;
  return {
    id,
    period,
    until,
    reason,
    previousLastDay: currentDeadline(state).lastDay,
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
