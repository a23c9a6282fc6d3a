import { type Authority, type Command, eventsOfActsThatAre } from './acts';
import { correct } from './correct';
import { automaticReminderFrom, dueExpiry } from './due';
import type { Dispatch, Event, History } from './events';
import { fold } from './fold';
import { perform } from './perform';
import { noteDispatch, recordDispatch } from './record-dispatch';
import { isRefusal, notNow, type Refusal } from './refusal';
import { strikeOut } from './strike-out';

/** Of each type, for each Administration, on one request. */
export const MAX_REPEATED_ACTS = 200;

const REPEATABLE = [...eventsOfActsThatAre('repeatable'), 'dispatched', 'struck-out'];

/** The events that `command` adds to `history`, or why it is refused. */
export function decide(history: History, command: Command, now: Date): Event[] | Refusal {
  const first = deemedAgreementDue(history, now);
  const events = carryOut([...history, ...first], command, now);
  if (isRefusal(events)) return events;
  return repeatedTooOften(history, events) ?? [...first, ...events];
}

/** The events that the server adds once the register or the mail has dispatched `act`. */
export function decideDispatch(
  history: History,
  act: Event,
  dispatch: Dispatch,
  now: Date,
): Event[] {
  const first = deemedAgreementDue(history, now);
  return [...first, ...noteDispatch([...history, ...first], act, dispatch, now)];
}

/** The events that the clock adds to `history`: an expiry, then the reminder if the job has a `sender`. */
export function decideDue(history: History, sender: Authority | null, now: Date): Event[] {
  const state = fold(history);
  const expiry = dueExpiry(state, history.length + 1, now);
  const events = expiry ? [expiry] : [];
  const remindFrom = sender && automaticReminderFrom(state);
  if (!remindFrom || remindFrom > now) return events;

  const reminder = perform(
    [...history, ...events],
    { name: 'send-reminder', automatic: true, ...sender },
    now,
  );
  return isRefusal(reminder) ? events : [...events, ...reminder];
}

/**
 * A deemed agreement stands from its expiry, and may have been relied on. It goes on record ahead
 * of an act, so that the history is the same whether or not the job got there first.
 */
export function deemedAgreementDue(history: History, now: Date): Event[] {
  const expiry = dueExpiry(fold(history), history.length + 1, now);
  return expiry?.type === 'deemed-positive' ? [expiry] : [];
}

function carryOut(history: History, command: Command, now: Date): Event[] | Refusal {
  switch (command.name) {
    case 'strike-out':
      return strikeOut(history, command, now);
    case 'correct':
      return correct(history, command, now);
    case 'record-dispatch':
      return recordDispatch(history, command, now);
    default:
      return perform(history, command, now);
  }
}

function repeatedTooOften(history: History, added: readonly Event[]): Refusal | null {
  const tooOften = ({ type, administration }: Event): boolean =>
    REPEATABLE.includes(type) &&
    history.filter((event) => event.type === type && event.administration === administration)
      .length >= MAX_REPEATED_ACTS;
  if (!added.some(tooOften)) return null;
  return notNow(
    'too-many-acts',
    `An Administration may do this at most ${MAX_REPEATED_ACTS} times on one request.`,
    { max: MAX_REPEATED_ACTS },
  );
}
