import { type Day, dayOf } from './calendar';
import { disputesOf } from './differences';
import { lacksDispatch, periodOf } from './dispatch';
import { type Event, type History, predatesDispatch, type ReceivedMessage } from './events';
import { type HoldCode, POSITIVE_STATUSES, type RequestState } from './state';

/** The holds that the requester lifts by a confirmation. */
export const CONFIRMABLE: readonly HoldCode[] = ['after-correction', 'disputed'];

type Reminder = Event & { type: 'reminder-sent' };

/** A deemed agreement that format 1 recorded may have been relied on, and gets no hold. */
export function predatesHolds({ outcome }: RequestState, history: History): boolean {
  if (outcome?.status !== 'deemed-positive') return false;
  return predatesDispatch(history.findLast(({ type }) => type === 'deemed-positive')!);
}

/** What in its own history holds back a request's deemed agreement, or will once silence brings one. */
export function holdsOf(
  state: RequestState,
  inForce: readonly Event[],
  history: History,
): HoldCode[] {
  if (state.outcome && !POSITIVE_STATUSES.includes(state.outcome.status)) return [];
  // What the other side has signed holds even an express agreement, or one of format 1.
  const isContradicted = disputesOf(inForce, history).length > 0;
  if (
    (state.outcome && state.outcome.status !== 'deemed-positive') ||
    predatesHolds(state, history)
  )
    return isContradicted ? ['disputed'] : [];
  const reminder = inForce.find((event): event is Reminder => event.type === 'reminder-sent');
  const confirmed = Math.max(
    0,
    ...inForce.filter(({ type }) => type === 'confirmed').map(({ sequence }) => sequence),
  );
  const undispatched = [history[0], reminder].some(
    (act) => act && lacksDispatch(state, act.sequence),
  );
  const holds: HoldCode[] = undispatched ? ['not-dispatched'] : [];
  if (history.slice(confirmed).some((event) => makesSilence(event, state, reminder, history)))
    holds.push('after-correction');
  if (
    isContradicted ||
    (reminder && !undispatched && isDisputed(state, reminder, history, confirmed))
  )
    holds.push('disputed');
  if (waitingMessages(history, inForce).some((message) => cameInTime(message, state)))
    holds.push('reply-waiting');
  return holds;
}

/** A message waits from its day of receipt, however late it was entered, until one of `inForce` deals with it. */
export function waitingMessages(history: History, inForce = history): ReceivedMessage[] {
  const received = history.flatMap(({ type, data }) => (type === 'message-received' ? data : []));
  if (received.length === 0) return received;
  const handled = new Set(
    inForce.flatMap(({ type, data }) =>
      type === 'message-filed' || type === 'message-dismissed' ? data.messageId : [],
    ),
  );
  return received.filter(({ messageId }) => !handled.has(messageId));
}

export function cameInTime({ receivedOn }: ReceivedMessage, { reminder }: RequestState): boolean {
  return reminder === null || receivedOn <= reminder.lastDay;
}

/** Whether `event` took out of force an act under which silence would not yet be agreement. */
function makesSilence(
  event: Event,
  state: RequestState,
  reminder: Reminder | undefined,
  history: History,
): boolean {
  const outlasts = (lastDay: Day): boolean =>
    state.reminder !== null && lastDay > state.reminder.lastDay && lastDay >= event.effectiveOn;
  return takenOutBy(event, history).some((act) => {
    switch (act.type) {
      case 'responded':
      case 'withdrawn':
      case 'rectification-accepted':
        return true;
      case 'extension-accepted':
        return act.data.period === 'response'
          ? reminder !== undefined && act.data.until >= reminder.effectiveOn
          : outlasts(act.data.until);
      case 'reminder-sent':
        return outlasts(periodOf(act, state.dispatches).lastDay);
      default:
        return false;
    }
  });
}

/** A reminder that is entered with an earlier day takes out a later one, as a striking out would. */
function takenOutBy(event: Event, history: History): Event[] {
  if (event.type === 'struck-out') return [history[event.data.event.sequence - 1]!];
  if (event.type !== 'set-aside' || history[event.data.cause - 1]!.type !== 'reminder-sent')
    return [];
  return event.data.events.map(({ sequence }) => history[sequence - 1]!);
}

/**
 * The affected side wrote after an expiry, when all that it said could only be filed as a comment,
 * and a dispatch was put on record afterwards. A comment that is struck out still counts.
 */
function isDisputed(
  state: RequestState,
  reminder: Reminder,
  history: History,
  confirmed: number,
): boolean {
  const records = [history[0]!, reminder].flatMap(({ sequence }) => {
    const standing = state.dispatches.get(sequence)?.standing;
    return standing ? history[standing.sequence - 1]! : [];
  });
  const afterAnExpiry = (comment: Event): boolean =>
    comment.effectiveOn > state.reminder!.startsOn &&
    history.some(
      ({ type, sequence, effectiveOn }) =>
        type === 'deemed-positive' &&
        sequence < comment.sequence &&
        effectiveOn <= comment.effectiveOn,
    );
  const cameBefore = (comment: Event, record: Event): boolean =>
    comment.sequence < record.sequence ||
    (record.type === 'dispatched' && comment.effectiveOn < dayOf(record.recordedAt));
  return history.some(
    (comment) =>
      comment.type === 'commented' &&
      comment.administration !== state.requester &&
      afterAnExpiry(comment) &&
      records.some(
        (record) =>
          cameBefore(comment, record) && Math.max(comment.sequence, record.sequence) > confirmed,
      ),
  );
}
