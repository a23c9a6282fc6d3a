import type { Act, Authority } from './acts';
import { consentedProposals } from './annulments';
import type { Day } from './calendar';
import { circumstancesOf, occurredTooEarly, withSetAside } from './circumstances';
import { periodOf } from './dispatch';
import { type Event, type EventType, type History, isExpiry, referenceTo } from './events';
import { begin, evolve } from './evolve';
import { eventsInForce, fold, placeInDay } from './fold';
import { isRefusal, notNow, type Refusal } from './refusal';
import { replay } from './replay';
import { judge } from './rules';
import { serviceOutOfOrder } from './service-rules';
import type { RequestState } from './state';

/** A late entry never overrides a decision that an Administration is on record as having taken. */
const DECISIONS: readonly EventType[] = [
  'responded',
  'withdrawn',
  'extension-accepted',
  'rectification-accepted',
];

/** Judges an act by the state on its own day, then sees what it does to the days after. */
export function perform(history: History, command: Act & Authority, now: Date): Event[] | Refusal {
  const circumstances = circumstancesOf(command, history.length + 1, now);
  if (isRefusal(circumstances)) return circumstances;
  const day = circumstances.effectiveOn;
  const today = fold(history);
  const previous = history.at(-1)!;
  const isRestated =
    previous.type === 'struck-out' && previous.data.correctedBy === circumstances.sequence;
  const situation = { state: today, by: command.administration, day, isRestated };
  const obstacle = misdated(today, command, day) ?? serviceOutOfOrder(situation, command);
  if (obstacle) return obstacle;

  const inForce = eventsInForce(history);
  const place = placeInDay(circumstances, history);
  const later = inForce.filter((event) =>
    event.effectiveOn === day
      ? !isExpiry(event) && placeInDay(event, history) > place
      : event.effectiveOn > day,
  );
  const consented = consentedProposals(inForce);
  // In a correction, the striking out may have made something impossible before this day too.
  const before = replay(begin(history), inForce.slice(0, inForce.length - later.length), consented);
  const state = { ...before.state, holds: today.holds };
  const fact = judge({ ...situation, state }, command);
  if (isRefusal(fact)) return fact;

  const event: Event = { ...fact, ...circumstances };
  const after = replay(evolve(state, event), later, consented);
  const impossible = [...before.impossible, ...after.impossible];
  return (
    shortensToldPeriod(event, history, today) ??
    overridesDecision(event, impossible, later) ??
    withSetAside(event, impossible)
  );
}

function misdated(state: RequestState, act: Act, day: Day): Refusal | null {
  if (day < state.lodged.on) return occurredTooEarly(state.lodged.on, 'the lodging');
  if (act.name !== 'comment' && state.outcome?.status === 'withdrawn' && state.outcome.struckOut) {
    return notNow('request-struck-out', 'The lodging of this request has been struck out.');
  }
  const question =
    act.name === 'answer-question' && state.questions.find(({ id }) => id === act.questionId);
  if (question && day < question.asked.on)
    return occurredTooEarly(question.asked.on, 'the question');
  const proposal =
    ('extensionId' in act && state.extensions.find(({ id }) => id === act.extensionId)) ||
    ('rectificationId' in act && state.rectifications.find(({ id }) => id === act.rectificationId));
  if (proposal && day < proposal.proposed.on)
    return occurredTooEarly(proposal.proposed.on, 'the proposal');
  return null;
}

/** The other side counts from the reminder that it was sent, even one that is no longer in force. */
function shortensToldPeriod(
  event: Event,
  history: History,
  { dispatches }: RequestState,
): Refusal | null {
  if (event.type !== 'reminder-sent') return null;
  const on = history
    .flatMap((one) =>
      one.type === 'reminder-sent' && dispatches.get(one.sequence)?.told
        ? periodOf(one, dispatches).on
        : [],
    )
    .sort()
    .at(-1);
  if (!on || event.effectiveOn >= on) return null;
  return notNow(
    'reminder-dispatched-later',
    `A reminder was dispatched on ${on}, and none can be entered with an earlier day.`,
    { on },
  );
}

function overridesDecision(
  event: Event,
  impossible: readonly Event[],
  later: readonly Event[],
): Refusal | null {
  // A request that has been answered has no period left to extend, so that consent gives way.
  const givesWay = event.type === 'responded' ? 'extension-accepted' : null;
  // In a replay, a consent to extend the response period would pass to an earlier reminder's.
  const overtaken = later.find(
    ({ type, data }) =>
      event.type === 'reminder-sent' && type === 'extension-accepted' && data.period === 'response',
  );
  const decision =
    impossible.find(({ type }) => DECISIONS.includes(type) && type !== givesWay) ?? overtaken;
  if (!decision) return null;
  const { sequence, type, effectiveOn: on } = decision;
  return notNow(
    'would-set-aside-decision',
    `This would make event ${sequence} (${type}, ${on}) impossible. Strike that out first.`,
    { ...referenceTo(decision), on },
  );
}
