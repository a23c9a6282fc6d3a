import { type Act, ACT_NAMES, type ActName, ACTS } from './acts';
import { addDays, type Day } from './calendar';
import type { Fact } from './events';
import { nonePending, propose, settleProposal } from './extension-rules';
import { CONFIRMABLE } from './holds';
import { type Country, neighbourOf } from './parties';
import { proposeRectification, settleRectification } from './rectification-rules';
import { isRefusal, noSuch, notNow, notYourAct, type Refusal } from './refusal';
import { endService, enterService } from './service-rules';
import type { Situation } from './situation';
import { outcomeOn } from './standing';
import type { RequestState } from './state';
import { lastDayOf } from './terms';

/** Annex 3, act by act: the fact that `act` establishes in this situation, or why it cannot. */
export function judge(situation: Situation, act: Act): Fact | Refusal {
  const { state, day } = situation;
  switch (act.name) {
    case 'respond':
      return (
        only('affected', situation) ??
        whileOpen(situation) ?? {
          type: 'responded',
          data: { outcome: act.outcome, text: act.text },
        }
      );
    case 'ask-question':
      return (
        only('affected', situation) ??
        whileOpen(situation) ?? {
          type: 'question-asked',
          data: { questionId: act.questionId, text: act.text },
        }
      );
    case 'answer-question':
      return (
        only('requester', situation) ??
        answerable(situation, act.questionId) ?? {
          type: 'question-answered',
          data: { questionId: act.questionId, text: act.text },
        }
      );
    case 'send-reminder':
      return (
        only('requester', situation) ??
        whileOpen(situation) ??
        remindable(situation) ?? {
          type: 'reminder-sent',
          data: { lastDay: lastDayOf('reminder', day, state.terms), automatic: act.automatic },
        }
      );
    case 'propose-extension':
      return whileOpen(situation) ?? nonePending(situation) ?? propose(situation, act);
    case 'accept-extension':
    case 'decline-extension':
    case 'retract-extension':
      return settleProposal(situation, act);
    case 'withdraw':
      return (
        only('requester', situation) ??
        whileOpen(situation) ?? { type: 'withdrawn', data: { reason: act.reason } }
      );
    case 'record-service-entry':
      return only('requester', situation) ?? enterService(situation, act.date);
    case 'record-service-end':
      return only('requester', situation) ?? endService(situation, act);
    case 'comment':
      return { type: 'commented', data: { text: act.text } };
    case 'confirm':
      return (
        only('requester', situation) ??
        confirmable(situation) ?? { type: 'confirmed', data: { reason: act.reason } }
      );
    case 'propose-rectification':
      return proposeRectification(situation, act);
    case 'accept-rectification':
    case 'decline-rectification':
    case 'retract-rectification':
      return settleRectification(situation, act);
  }
}

function confirmable({ state }: Situation): Refusal | null {
  if (state.holds.some((hold) => CONFIRMABLE.includes(hold))) return null;
  return notNow('nothing-to-confirm', 'This request has no hold that a confirmation lifts.');
}

function only(party: 'requester' | 'affected', { state, by }: Situation): Refusal | null {
  const administration = party === 'requester' ? state.requester : neighbourOf(state.requester);
  if (by === administration) return null;
  const title = party === 'requester' ? 'requesting' : 'affected';
  return notYourAct(`Only the ${title} Administration, ${administration}, may do this.`, {
    administration,
  });
}

function whileOpen({ state, day }: Situation): Refusal | null {
  const outcome = outcomeOn(state, day);
  if (!outcome) return null;
  const { status, on } = outcome;
  return notNow(
    'request-closed',
    `The request has been closed since ${on} (${status}). Anything received later is filed as a comment.`,
    { status, on },
  );
}

function answerable(situation: Situation, questionId: string): Refusal | null {
  const question = situation.state.questions.find(({ id }) => id === questionId);
  if (!question) return noSuch('question');
  if (!question.answered) return whileOpen(situation);
  const { on } = question.answered;
  return notNow('question-already-answered', `This question was answered on ${on}.`, { on });
}

function remindable({ state, day }: Situation): Refusal | null {
  if (state.reminder) {
    const on = state.reminder.startsOn;
    return notNow(
      'reminder-already-sent',
      `The reminder was sent on ${on}, and a request has only one.`,
      { on },
    );
  }
  const { lastDay } = state.response;
  if (day > lastDay) return null;
  const from = addDays(lastDay, 1);
  return notNow(
    'reminder-too-early',
    `The response period runs to the end of ${lastDay}. The reminder may be sent from ${from}.`,
    { lastDay, from },
  );
}

/** What `by` may do on `day`. It asks the rules themselves, so the offer cannot drift from them. */
export function allowedActs(state: RequestState, by: Country, day: Day): ActName[] {
  return ACT_NAMES.filter((name) => {
    const act = { name, ...ACTS[name].bestCase(state, day) } as Act;
    return !isRefusal(judge({ state, by, day }, act));
  });
}
