import type { Schemas } from '../../api/client';
import { named } from '../../attachments/attachment-field';
import type { Event } from '../parts/event-text';
import type { Act, ActInput, Entry, Outcome } from './act-input';

/** The kinds of dialog. Each has its fields in `ActFields`, and its body in `actBody`. */
type Form =
  | 'none'
  | 'response'
  | 'rectification'
  | 'extension'
  | 'dispatch'
  | 'service-day'
  | 'service-end'
  | 'reason'
  | 'question'
  | 'answer'
  | 'comment';

interface Row {
  /** Under the request. Without its parameter, it is also the path under `/bulk`. */
  path: string;
  records: Event['type'];
  form: Form;
  /** The place of its button among those that the server offers. */
  place: number;
}

/** What the pages need to know of each act. */
export const ACT_ROUTES = {
  respond: { path: 'response', records: 'responded', form: 'response', place: 6 },
  'send-reminder': { path: 'reminder', records: 'reminder-sent', form: 'none', place: 8 },
  dispatch: {
    path: 'events/{sequence}/dispatch',
    records: 'dispatched',
    form: 'dispatch',
    place: 0,
  },
  'ask-question': { path: 'questions', records: 'question-asked', form: 'question', place: 10 },
  'answer-question': {
    path: 'questions/{questionId}/answer',
    records: 'question-answered',
    form: 'answer',
    place: 7,
  },
  'propose-extension': {
    path: 'extensions',
    records: 'extension-proposed',
    form: 'extension',
    place: 11,
  },
  'accept-extension': {
    path: 'extensions/{extensionId}/accept',
    records: 'extension-accepted',
    form: 'none',
    place: 1,
  },
  'decline-extension': {
    path: 'extensions/{extensionId}/decline',
    records: 'extension-declined',
    form: 'none',
    place: 2,
  },
  'retract-extension': {
    path: 'extensions/{extensionId}/retract',
    records: 'extension-retracted',
    form: 'none',
    place: 12,
  },
  withdraw: { path: 'withdrawal', records: 'withdrawn', form: 'reason', place: 16 },
  'record-service-entry': {
    path: 'service-entry',
    records: 'service-entered',
    form: 'service-day',
    place: 9,
  },
  'record-service-end': {
    path: 'service-end',
    records: 'service-ended',
    form: 'service-end',
    place: 17,
  },
  comment: { path: 'comments', records: 'commented', form: 'comment', place: 15 },
  confirm: { path: 'confirmation', records: 'confirmed', form: 'reason', place: 5 },
  'propose-rectification': {
    path: 'rectifications',
    records: 'rectification-proposed',
    form: 'rectification',
    place: 13,
  },
  'accept-rectification': {
    path: 'rectifications/{rectificationId}/accept',
    records: 'rectification-accepted',
    form: 'none',
    place: 3,
  },
  'decline-rectification': {
    path: 'rectifications/{rectificationId}/decline',
    records: 'rectification-declined',
    form: 'none',
    place: 4,
  },
  'retract-rectification': {
    path: 'rectifications/{rectificationId}/retract',
    records: 'rectification-retracted',
    form: 'none',
    place: 14,
  },
} as const satisfies Record<Act, Row>;

export const ACTS = Object.keys(ACT_ROUTES) as Act[];

export function actThatRecords(type: Event['type']): Act | undefined {
  return ACTS.find((act) => ACT_ROUTES[act].records === type);
}

type ActBody = Schemas[`${
  | 'Formalities'
  | 'Respond'
  | 'Text'
  | 'Reason'
  | 'ProposeExtension'
  | 'ServiceEntry'
  | 'ServiceEnd'
  | 'ProposeRectification'
  | 'RecordDispatch'}Dto`];

function actBody(act: Act, input: ActInput): ActBody {
  const { text, reason, day, days, means, onBehalfOf, occurredOn } = input;
  const attachments = named(input.attachments);
  const formalities = { onBehalfOf, occurredOn: occurredOn || undefined, attachments };
  const response = { outcome: input.outcome as Outcome, text: text.trim() || undefined };
  switch (ACT_ROUTES[act].form) {
    case 'response':
      return { ...formalities, ...response };
    case 'rectification':
      return { ...formalities, ...response, reason };
    case 'question':
    case 'answer':
    case 'comment':
      return { ...formalities, text };
    case 'extension':
      return { ...formalities, ...(days ? { days: Number(days) } : { until: day }), reason };
    case 'reason':
      return { ...formalities, reason };
    case 'service-day':
      return { ...formalities, date: day };
    case 'service-end':
      return { ...formalities, date: day, reason };
    case 'dispatch':
      return { on: day, means, attachments };
    case 'none':
      return formalities;
  }
}

/** What is sent for an entry, on one request or on many. */
export function bodyOf({ act, input, isCorrection }: Entry): object {
  const body = actBody(act, input);
  return isCorrection ? { reason: input.mistake, act: body } : body;
}
