import type { Act, Authority, Command } from './acts';
import type { Day } from './calendar';
import { circumstancesOf, occurredTooEarly, withSetAside } from './circumstances';
import { automaticReminderFrom, dueExpiry } from './due';
import { type Event, type EventType, type History, referenceTo } from './events';
import { begin, evolve } from './evolve';
import { eventsInForce, fold } from './fold';
import { isRefusal, notNow, type Refusal } from './refusal';
import { impossibleAfter } from './replay';
import { judge } from './rules';
import type { RequestState } from './state';
import { strikeOut } from './strike-out';

/** Of each type, for each Administration, on one request. */
export const MAX_REPEATED_ACTS = 200;

const REPEATABLE: readonly EventType[] = ['commented', 'question-asked', 'extension-proposed'];

/** A late entry never overrides a decision that an Administration is on record as having taken. */
const NEVER_SET_ASIDE: readonly EventType[] = ['responded', 'withdrawn', 'extension-accepted'];

/** The events that `command` adds to `history`, or why it is refused. */
export function decide(history: History, command: Command, now: Date): Event[] | Refusal {
  // A deemed agreement stands from its expiry, and may have been relied on. It goes on record
  // ahead of the act, so that the history is the same whether or not the job got there first.
  const expiry = dueExpiry(fold(history), history.length + 1, now);
  const first = expiry?.type === 'deemed-positive' ? [expiry] : [];
  const settled = [...history, ...first];
  const events =
    command.name === 'strike-out'
      ? strikeOut(settled, command, now)
      : perform(settled, command, now);
  return isRefusal(events) ? events : [...first, ...events];
}

/** The events that the clock adds to `history`: an expiry, then the reminder if the job may send it. */
export function decideDue(history: History, mayRemind: boolean, now: Date): Event[] {
  const state = fold(history);
  const expiry = dueExpiry(state, history.length + 1, now);
  const events = expiry ? [expiry] : [];
  const remindFrom = mayRemind ? automaticReminderFrom(state) : null;
  if (!remindFrom || remindFrom > now) return events;

  const authority = { administration: state.requester, recordedBy: null, occurredOn: null };
  const reminder = perform(
    [...history, ...events],
    { name: 'send-reminder', automatic: true, ...authority },
    now,
  );
  return isRefusal(reminder) ? events : [...events, ...reminder];
}

/** Judges an act by the state on its own day, then sees what it does to the days after. */
function perform(history: History, command: Act & Authority, now: Date): Event[] | Refusal {
  const circumstances = circumstancesOf(command, history.length + 1, now);
  if (isRefusal(circumstances)) return circumstances;
  const day = circumstances.effectiveOn;
  const inForce = eventsInForce(history);
  const later = inForce.filter(({ effectiveOn }) => effectiveOn > day);
  const state = inForce.slice(0, inForce.length - later.length).reduce(evolve, begin(history[0]));
  const obstacle = misdated(later.reduce(evolve, state), command, day);
  if (obstacle) return obstacle;

  const fact = judge({ state, by: command.administration, day }, command);
  if (isRefusal(fact)) return fact;

  const event: Event = { ...fact, ...circumstances };
  const impossible = impossibleAfter(evolve(state, event), later);
  return (
    repeatedTooOften(history, event) ??
    overridesDecision(impossible) ??
    withSetAside(event, impossible)
  );
}

function misdated(state: RequestState, act: Act, day: Day): Refusal | null {
  if (day < state.lodged.on) return occurredTooEarly(state.lodged.on, 'the lodging');
  if (act.name !== 'comment' && state.outcome?.status === 'withdrawn' && state.outcome.struckOut) {
    return notNow('request-struck-out', 'The lodging of this request has been struck out.');
  }
  const question = 'questionId' in act && state.questions.find(({ id }) => id === act.questionId);
  if (question && day < question.asked.on)
    return occurredTooEarly(question.asked.on, 'the question');
  const proposal =
    'extensionId' in act && state.extensions.find(({ id }) => id === act.extensionId);
  if (proposal && day < proposal.proposed.on)
    return occurredTooEarly(proposal.proposed.on, 'the proposal');
  return null;
}

function repeatedTooOften(history: History, { type, administration }: Event): Refusal | null {
  if (!REPEATABLE.includes(type)) return null;
  const earlier = history.filter(
    (event) => event.type === type && event.administration === administration,
  );
  if (earlier.length < MAX_REPEATED_ACTS) return null;
  return notNow(
    'too-many-acts',
    `An Administration may do this at most ${MAX_REPEATED_ACTS} times on one request.`,
    { max: MAX_REPEATED_ACTS },
  );
}

function overridesDecision(impossible: readonly Event[]): Refusal | null {
  const decision = impossible.find(({ type }) => NEVER_SET_ASIDE.includes(type));
  if (!decision) return null;
  const { sequence, type, effectiveOn: on } = decision;
  return notNow(
    'would-set-aside-decision',
    `This would make event ${sequence} (${type}, ${on}) impossible. Strike that out first.`,
    { ...referenceTo(decision), on },
  );
}
