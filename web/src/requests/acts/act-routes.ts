import type { Schemas } from '../../api/client';
import { named } from '../../attachments/attachment-field';
import type { Event } from '../parts/event-text';
import type { Act, ActInput, Entry, Outcome } from './act-input';

/** For each act, its path under a request and under `/bulk`, and the type of event that it records. */
export const ACT_ROUTES = {
  respond: ['response', 'response', 'responded'],
  'send-reminder': ['reminder', 'reminder', 'reminder-sent'],
  dispatch: ['events/{sequence}/dispatch', 'dispatch', 'dispatched'],
  'ask-question': ['questions', 'questions', 'question-asked'],
  'answer-question': ['questions/{questionId}/answer', 'questions/answer', 'question-answered'],
  'propose-extension': ['extensions', 'extensions', 'extension-proposed'],
  'accept-extension': [
    'extensions/{extensionId}/accept',
    'extensions/accept',
    'extension-accepted',
  ],
  'decline-extension': [
    'extensions/{extensionId}/decline',
    'extensions/decline',
    'extension-declined',
  ],
  'retract-extension': [
    'extensions/{extensionId}/retract',
    'extensions/retract',
    'extension-retracted',
  ],
  withdraw: ['withdrawal', 'withdrawal', 'withdrawn'],
  'record-service-entry': ['service-entry', 'service-entry', 'service-entered'],
  comment: ['comments', 'comments', 'commented'],
  confirm: ['confirmation', 'confirmation', 'confirmed'],
  'propose-rectification': ['rectifications', 'rectifications', 'rectification-proposed'],
  'accept-rectification': [
    'rectifications/{rectificationId}/accept',
    'rectifications/accept',
    'rectification-accepted',
  ],
  'decline-rectification': [
    'rectifications/{rectificationId}/decline',
    'rectifications/decline',
    'rectification-declined',
  ],
  'retract-rectification': [
    'rectifications/{rectificationId}/retract',
    'rectifications/retract',
    'rectification-retracted',
  ],
} as const satisfies Record<Act, readonly [one: string, many: string, records: Event['type']]>;

export const ACTS = Object.keys(ACT_ROUTES) as Act[];

export function actThatRecords(type: Event['type']): Act | undefined {
  return ACTS.find((act) => ACT_ROUTES[act][2] === type);
}

type ActBody = Schemas[`${
  | 'Formalities'
  | 'Respond'
  | 'Text'
  | 'Reason'
  | 'ProposeExtension'
  | 'ServiceEntry'
  | 'ProposeRectification'
  | 'RecordDispatch'}Dto`];

function actBody(act: Act, input: ActInput): ActBody {
  const { text, reason, day, days, means, onBehalfOf, occurredOn } = input;
  const attachments = named(input.attachments);
  const formalities = { onBehalfOf, occurredOn: occurredOn || undefined, attachments };
  const response = { outcome: input.outcome as Outcome, text: text.trim() || undefined };
  switch (act) {
    case 'respond':
      return { ...formalities, ...response };
    case 'propose-rectification':
      return { ...formalities, ...response, reason };
    case 'ask-question':
    case 'answer-question':
    case 'comment':
      return { ...formalities, text };
    case 'propose-extension':
      return { ...formalities, ...(days ? { days: Number(days) } : { until: day }), reason };
    case 'withdraw':
    case 'confirm':
      return { ...formalities, reason };
    case 'record-service-entry':
      return { ...formalities, date: day };
    case 'dispatch':
      return { on: day, means, attachments };
    default:
      return formalities;
  }
}

/** What is sent for an entry, on one request or on many. */
export function bodyOf({ act, input, isCorrection }: Entry): object {
  const body = actBody(act, input);
  return isCorrection ? { reason: input.mistake, act: body } : body;
}
