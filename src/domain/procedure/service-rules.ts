import type { Act } from './acts';
import type { Day } from './calendar';
import type { Fact } from './events';
import { badField, notNow, type Refusal } from './refusal';
import type { Situation } from './situation';
import { outcomeOn } from './standing';
import { POSITIVE_STATUSES } from './state';

function agreedOn({ state, day }: Situation): Day | undefined {
  const outcome = outcomeOn(state, day);
  return outcome && POSITIVE_STATUSES.includes(outcome.status) ? outcome.on : undefined;
}

function alreadyEnded(on: Day): Refusal {
  return notNow('service-has-ended', `The end of service on ${on} is already recorded.`, { on });
}

export function enterService(situation: Situation, date: Day): Fact | Refusal {
  const { state, day, isRestated } = situation;
  const earliest = agreedOn(situation);
  if (!earliest) {
    return notNow(
      'not-cleared',
      'A station may enter service only once its request is agreed or deemed positive.',
    );
  }
  if (state.inServiceFrom) {
    const on = state.inServiceFrom;
    return notNow('already-in-service', `Entry into service on ${on} is already recorded.`, { on });
  }
  if (state.inServiceUntil && !isRestated) return alreadyEnded(state.inServiceUntil);
  const latest = state.inServiceUntil ?? day;
  if (date >= earliest && date <= latest) return { type: 'service-entered', data: { date } };
  const message = `Must be from ${earliest}, when the station was cleared, to ${latest}.`;
  return badField('date', 'service-date-out-of-range', message, { earliest, latest });
}

/** A station that is on air can be switched off, even if a rectification or a late letter has taken its agreement away. */
export function endService(
  situation: Situation,
  { date, reason }: Act & { name: 'record-service-end' },
): Fact | Refusal {
  const { state, day: latest } = situation;
  if (state.inServiceUntil) return alreadyEnded(state.inServiceUntil);
  const earliest = state.inServiceFrom ?? state.entrySetAside ?? agreedOn(situation);
  if (!earliest) {
    return notNow(
      'nothing-to-end',
      'This request has no agreement to give up, and its station is not in service.',
    );
  }
  if (date >= earliest && date <= latest)
    return { type: 'service-ended', data: { date, ...(reason && { reason }) } };
  return endOutOfRange(earliest, latest);
}

function endOutOfRange(earliest: Day, latest: Day): Refusal {
  const message = `Must be from ${earliest}, the day of the entry into service or else of the outcome, to ${latest}.`;
  return badField('date', 'service-end-out-of-range', message, { earliest, latest });
}

/** An entry and an end may be entered late, each judged without the other, and must still be in order. */
export function serviceOutOfOrder({ state, day, isRestated }: Situation, act: Act): Refusal | null {
  const { inServiceFrom: from, inServiceUntil: until } = state;
  if (act.name === 'record-service-end') {
    if (until) return alreadyEnded(until);
    return from && act.date < from ? endOutOfRange(from, day) : null;
  }
  if (act.name !== 'record-service-entry' || !until) return null;
  if (!isRestated) return alreadyEnded(until);
  const message = `Must not be after ${until}, the day of the end of service.`;
  return act.date > until
    ? badField('date', 'after-service-end', message, { latest: until })
    : null;
}
