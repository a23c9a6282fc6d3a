import type { Authority, RecordDispatch } from './acts';
import { annulments } from './annulments';
import { type Day, dayOf, middleOf } from './calendar';
import { byTheServer, withSetAside } from './circumstances';
import { dispatchesOf, isAddressed } from './dispatch';
import { type Dispatch, type Event, type History, referenceTo } from './events';
import { begin } from './evolve';
import { badField, noSuch, notNow, notYourAct, type Refusal } from './refusal';
import { impossibleIn } from './replay';
import { lastDayOf } from './terms';

/** An officer's word that one of its own side's letters has left. */
export function recordDispatch(
  history: History,
  command: RecordDispatch & Authority,
  now: Date,
): Event[] | Refusal {
  const { sequence, administration, recordedBy, on, means } = command;
  const act = history[sequence - 1];
  if (!act) return noSuch('event');
  if (isAddressed(act) && act.administration !== (recordedBy ?? administration)) {
    return notYourAct(`Only ${act.administration} records the dispatch of its own acts.`, {
      administration: act.administration!,
    });
  }
  const dispatching = dispatchesOf(history).get(sequence);
  if (!dispatching) {
    return notNow(
      'needs-no-dispatch',
      'This event needs no dispatch: it is not a letter to the other Administration, or it is older than the record of dispatches.',
    );
  }
  if (annulments(history).has(sequence)) {
    return notNow('not-in-force', 'This act has already been struck out or set aside.');
  }
  const by = { administration: act.administration, recordedBy };
  return (
    misdated(on, act.effectiveOn, dayOf(now), dispatching.latest) ??
    withConsequences(history, { ...dispatched(history, act, { on, means }, now), ...by })
  );
}

/** What the register or the mail server has done. It is true even of an act that was struck out meanwhile. */
export function noteDispatch(history: History, act: Event, dispatch: Dispatch, now: Date): Event[] {
  const latest = dispatchesOf(history).get(act.sequence)?.latest;
  const on = latest && latest > dispatch.on ? latest : dispatch.on;
  return withConsequences(history, dispatched(history, act, { ...dispatch, on }, now));
}

function misdated(on: Day, earliest: Day, latest: Day, recorded: Day | null): Refusal | null {
  if (on < earliest || on > latest) {
    return badField(
      'on',
      'dispatch-date-out-of-range',
      `Must be from ${earliest}, the day of the act, to ${latest}.`,
      { earliest, latest },
    );
  }
  if (!recorded || on >= recorded) return null;
  return notNow(
    'dispatched-later',
    `A dispatch on ${recorded} is on record, and none can be dated before it.`,
    { on: recorded },
  );
}

export function dispatched(history: History, act: Event, dispatch: Dispatch, now: Date): Event {
  const { on } = dispatch;
  const period = act.type === 'lodged' ? 'response' : act.type === 'reminder-sent' && 'reminder';
  const start = period ? { lastDay: lastDayOf(period, on, begin(history).terms) } : {};
  const earlier = on === act.effectiveOn ? act.effectiveAt : middleOf(on);
  return {
    type: 'dispatched',
    data: { event: referenceTo(act), ...dispatch, ...start },
    ...byTheServer(history.length + 1, on === dayOf(now) ? now : earlier, now),
  };
}

/** A dispatch only lengthens a period, so no response, withdrawal or consent is ever among these. */
export function withConsequences(history: History, event: Event): Event[] {
  return withSetAside(event, impossibleIn([...history, event]));
}
