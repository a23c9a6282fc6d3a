import { type Act, ACT_NAMES, type ActName } from './acts';
import { addDays, type Day } from './calendar';
import type { Country } from './parties';
import { isRefusal } from './refusal';
import { judge } from './rules';
import {
  currentDeadline,
  pendingExtensionOn,
  pendingRectification,
  unansweredQuestions,
} from './standing';
import type { RequestState } from './state';

/** What `by` may do on `day`. It asks the rules themselves, so the offer cannot drift from them. */
export function allowedActs(state: RequestState, by: Country, day: Day): ActName[] {
  return ACT_NAMES.filter(
    (name) => !isRefusal(judge({ state, by, day }, bestCase(name, state, day))),
  );
}

function bestCase(name: ActName, state: RequestState, day: Day): Act {
  switch (name) {
    case 'respond':
      return { name, outcome: 'agreed', text: null };
    case 'ask-question':
    case 'answer-question':
      return { name, questionId: unansweredQuestions(state)[0]?.id ?? '', text: '' };
    case 'send-reminder':
      return { name, automatic: false };
    case 'propose-extension': {
      const { lastDay } = currentDeadline(state);
      return {
        name,
        extensionId: '',
        reason: '',
        to: { until: day > lastDay ? day : addDays(lastDay, 1) },
      };
    }
    case 'accept-extension':
    case 'decline-extension':
    case 'retract-extension':
      return { name, extensionId: pendingExtensionOn(state, day)?.id ?? '' };
    case 'withdraw':
    case 'confirm':
      return { name, reason: '' };
    case 'record-service-entry':
      return { name, date: day };
    case 'comment':
      return { name, text: '' };
    case 'propose-rectification':
      return { name, rectificationId: '', outcome: 'agreed', text: null, reason: '' };
    case 'accept-rectification':
    case 'decline-rectification':
    case 'retract-rectification':
      return { name, rectificationId: pendingRectification(state)?.id ?? '' };
  }
}
