import { type Day, dayOf } from './calendar';
import { byTheServer } from './circumstances';
import { deemedAgreementDue } from './decide';
import { acknowledged } from './differences';
import {
  type Event,
  type EventData,
  type Fact,
  type History,
  type ReceivedMessage,
  referenceTo,
} from './events';
import { cameInTime, predatesHolds, waitingMessages } from './holds';
import type { RequestState } from './state';

// What incoming mail adds to a history. None of it is an act of the other side, or moves a date.

interface Request {
  state: RequestState;
  events: History;
}

/** Silence can no longer decide a request that was answered or withdrawn, or that format 1 closed. */
function restsOnSilence({ state, events }: Request): boolean {
  const status = state.outcome?.status ?? 'deemed-positive';
  return status === 'deemed-positive' && !state.inServiceUntil && !predatesHolds(state, events);
}

function append({ events }: Request, fact: Fact, now: Date, by: Partial<Event> = {}): Event[] {
  const first = deemedAgreementDue(events, now);
  const circumstances = byTheServer(events.length + first.length + 1, now, now);
  return [...first, { ...circumstances, ...by, ...fact } as Event];
}

/**
 * A message that matches no request concerns those that were open when it came. It also concerns
 * one that is held, because whatever lifts that hold may move the expiry past the message.
 */
export function receiveMessage(
  request: Request,
  data: EventData['message-received'],
  { isMatched }: { isMatched: boolean },
  now: Date,
): Event[] {
  const { state, events } = request;
  const wasOpen =
    state.lodged.on <= data.receivedOn && (cameInTime(data, state) || state.holds.length > 0);
  const isKnown = events.some(
    ({ type, data: known }) =>
      'messageId' in known &&
      known.messageId === data.messageId &&
      (type !== 'message-received' || known.receivedOn <= data.receivedOn),
  );
  if (isKnown || !restsOnSilence(request) || !(isMatched || wasOpen)) return [];
  const { wasCleared, ...message } = data;
  const overturning = wasCleared && cameInTime(data, state) ? { wasCleared } : {};
  return append(request, { type: 'message-received', data: { ...message, ...overturning } }, now);
}

function waiting({ events }: Request, id: string): ReceivedMessage | undefined {
  const message = waitingMessages(events).findLast(({ messageId }) => messageId === id);
  return message && { messageId: id, receivedOn: message.receivedOn };
}

/** Whether this message holds the request's deemed agreement, or will once silence brings one. */
export function isHeldBy(request: Request, messageId: string): boolean {
  const message = waiting(request, messageId);
  return message !== undefined && restsOnSilence(request) && cameInTime(message, request.state);
}

export function handlesMessage({ type }: Pick<Event, 'type'>): boolean {
  return type === 'message-filed' || type === 'message-dismissed';
}

export function fileMessage(request: Request, messageId: string, now: Date): Event[] {
  const data = waiting(request, messageId);
  return data ? append(request, { type: 'message-filed', data }, now) : [];
}

/** A dismissal is the requester's act, of which the other side is told. Nobody can strike it out. */
export function dismissMessage(
  request: Request,
  { messageId, reason, inRegister }: { messageId: string; reason: string; inRegister: boolean },
  now: Date,
): Event[] {
  const message = waiting(request, messageId);
  if (!message || !restsOnSilence(request)) return fileMessage(request, messageId, now);
  const on = dayOf(now);
  return append(request, { type: 'message-dismissed', data: { ...message, reason } }, now, {
    administration: request.state.requester,
    dispatch: inRegister ? { on, means: 'register' } : null,
  });
}

/** A bounce undoes a dispatch by mail, unless it came after the period that the letter started, or after a receipt. */
export function undoDispatch(
  request: Request,
  { sequence, bouncedOn, wasCleared }: { sequence: number; bouncedOn: Day; wasCleared?: true },
  now: Date,
): Event[] {
  const { state, events } = request;
  const act = events[sequence - 1]!;
  const standing = state.dispatches.get(sequence)?.standing;
  if (standing?.means !== 'mail' || acknowledged(events).has(sequence)) return [];
  const period =
    act.type === 'lodged' ? state.response : act.type === 'reminder-sent' ? state.reminder : null;
  if (period && bouncedOn > period.lastDay) return [];
  const overturning = wasCleared && period && restsOnSilence(request) ? { wasCleared } : {};
  const data = { event: referenceTo(act), ...overturning };
  return append(request, { type: 'dispatch-undone', data }, now);
}
