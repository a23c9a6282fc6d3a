import { randomUUID } from 'node:crypto';
import type { Act, ActName } from '../../../domain/procedure/acts';
import { unansweredQuestions } from '../../../domain/procedure/standing';
import type { RequestState } from '../../../domain/procedure/state';
import type { DtoClass } from '../../../platform/validation/rule';
import {
  FormalitiesDto,
  ProposeExtensionDto,
  ProposeRectificationDto,
  ReasonDto,
  RespondDto,
  ServiceEndDto,
  ServiceEntryDto,
  TextDto,
} from './act-bodies.dto';

/** How an act is called: on one request, on many, and as the right act of a correction. */
export interface ActRoute<Body extends FormalitiesDto = FormalitiesDto> {
  /** Under `/requests/:id`. Without its parameter, it is also the path under `/bulk`. */
  path: string;
  /** The end of its `operationId` in OpenAPI. */
  operation: string;
  summary: string;
  body: DtoClass<Body>;
  /** `subject` is the id of the question or the proposal that the path names. */
  act(body: Body, subject: string): Act;
  /** The subject that a bulk act takes on each request. */
  subjectInBulk?(state: RequestState): string | undefined;
}

function route<Body extends FormalitiesDto>(declared: ActRoute<Body>): ActRoute {
  return declared;
}

function answerTo(
  kind: 'extension' | 'rectification',
  verb: 'accept' | 'decline' | 'retract',
  summary: string,
): ActRoute {
  return {
    path: `${kind}s/:${kind}Id/${verb}`,
    operation: kind === 'extension' ? verb : `${verb}Rectification`,
    summary,
    body: FormalitiesDto,
    act: (_, id) =>
      kind === 'extension'
        ? { name: `${verb}-extension`, extensionId: id }
        : { name: `${verb}-rectification`, rectificationId: id },
    subjectInBulk: (state) => state[`${kind}s`].at(-1)?.id,
  };
}

function responseIn({ outcome, text }: RespondDto): Pick<RespondDto, 'outcome' | 'text'> {
  return { outcome, text: text?.trim() ? text : null };
}

export const ACT_ROUTES: Record<ActName, ActRoute> = {
  respond: route({
    path: 'response',
    operation: 'respond',
    summary: 'Respond: agree, agree with conditions or refuse',
    body: RespondDto,
    act: (body) => ({ name: 'respond', ...responseIn(body) }),
  }),
  'send-reminder': route({
    path: 'reminder',
    operation: 'remind',
    summary: 'Send the reminder',
    body: FormalitiesDto,
    act: () => ({ name: 'send-reminder', automatic: false }),
  }),
  'ask-question': route({
    path: 'questions',
    operation: 'ask',
    summary: 'Ask for more information',
    body: TextDto,
    act: ({ text }) => ({ name: 'ask-question', questionId: randomUUID(), text }),
  }),
  'answer-question': route({
    path: 'questions/:questionId/answer',
    operation: 'answer',
    summary: 'Answer a question',
    body: TextDto,
    act: ({ text }, questionId) => ({ name: 'answer-question', questionId, text }),
    subjectInBulk: (state) => unansweredQuestions(state)[0]?.id,
  }),
  'propose-extension': route({
    path: 'extensions',
    operation: 'propose',
    summary: 'Propose to extend the current period',
    body: ProposeExtensionDto,
    act: ({ until, days, reason }) => ({
      name: 'propose-extension',
      extensionId: randomUUID(),
      reason,
      to: until ? { until } : { days: days! },
    }),
  }),
  'accept-extension': answerTo('extension', 'accept', "Consent to the other side's extension"),
  'decline-extension': answerTo('extension', 'decline', "Decline the other side's extension"),
  'retract-extension': answerTo('extension', 'retract', "Retract one's own proposal to extend"),
  withdraw: route({
    path: 'withdrawal',
    operation: 'withdraw',
    summary: 'Withdraw the request',
    body: ReasonDto,
    act: ({ reason }) => ({ name: 'withdraw', reason }),
  }),
  'record-service-entry': route({
    path: 'service-entry',
    operation: 'enterService',
    summary: 'Record the entry into service',
    body: ServiceEntryDto,
    act: ({ date }) => ({ name: 'record-service-entry', date }),
  }),
  'record-service-end': route({
    path: 'service-end',
    operation: 'endService',
    summary: 'Record the end of service, or give up an agreement that was never used',
    body: ServiceEndDto,
    act: ({ date, reason }) => ({ name: 'record-service-end', date, reason: reason?.trim() }),
  }),
  comment: route({
    path: 'comments',
    operation: 'comment',
    summary: 'File a comment, which operators do not see',
    body: TextDto,
    act: ({ text }) => ({ name: 'comment', text }),
  }),
  confirm: route({
    path: 'confirmation',
    operation: 'confirm',
    summary: 'Confirm a deemed agreement that is held after a correction or a dispute',
    body: ReasonDto,
    act: ({ reason }) => ({ name: 'confirm', reason }),
  }),
  'propose-rectification': route({
    path: 'rectifications',
    operation: 'proposeRectification',
    summary: 'Propose to change the outcome of a closed request',
    body: ProposeRectificationDto,
    act: (body) => ({
      name: 'propose-rectification',
      rectificationId: randomUUID(),
      reason: body.reason,
      ...responseIn(body),
    }),
  }),
  'accept-rectification': answerTo(
    'rectification',
    'accept',
    "Consent to the other side's rectification",
  ),
  'decline-rectification': answerTo(
    'rectification',
    'decline',
    "Decline the other side's rectification",
  ),
  'retract-rectification': answerTo('rectification', 'retract', "Retract one's own rectification"),
};
