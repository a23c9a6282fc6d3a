import type { Authority } from './acts';
import { type Day, dayOf, middleOf } from './calendar';
import {
  type Circumstances,
  type Dispatch,
  type Event,
  EVENT_VERSION,
  isOnBehalf,
  referenceTo,
} from './events';
import { badField, type Refusal } from './refusal';

/** Dates an act: now, or on the earlier day that its authority gives. */
export function circumstancesOf(
  authority: Authority,
  sequence: number,
  now: Date,
): Circumstances | Refusal {
  const today = dayOf(now);
  const { administration, recordedBy } = authority;
  const effectiveOn = authority.occurredOn ?? today;
  if (effectiveOn > today) {
    return badField('occurredOn', 'occurred-in-future', `Must not be after today, ${today}.`, {
      latest: today,
    });
  }
  const effectiveAt = effectiveOn === today ? now : middleOf(effectiveOn);
  return {
    version: EVENT_VERSION,
    sequence,
    administration,
    recordedBy,
    effectiveOn,
    effectiveAt,
    recordedAt: now,
    dispatch: dispatchWithAct(authority, effectiveOn),
  };
}

function dispatchWithAct(authority: Authority, on: Day): Dispatch | null {
  if (isOnBehalf(authority)) return null;
  if (authority.occurredOn) return { on, means: 'declared' };
  return authority.inRegister ? { on, means: 'register' } : null;
}

/** The circumstances of an event that is no Administration's act. */
export function byTheServer(sequence: number, effectiveAt: Date, now: Date): Circumstances {
  return {
    version: EVENT_VERSION,
    sequence,
    administration: null,
    recordedBy: null,
    effectiveOn: dayOf(effectiveAt),
    effectiveAt,
    recordedAt: now,
    dispatch: null,
  };
}

export function occurredTooEarly(earliest: Day, what: string): Refusal {
  return badField(
    'occurredOn',
    'occurred-too-early',
    `Must not be before ${earliest}, the day of ${what}.`,
    { earliest },
  );
}

/** `cause`, followed by the event that sets aside what it made impossible, if anything. */
export function withSetAside(cause: Event, impossible: readonly Event[]): Event[] {
  if (impossible.length === 0) return [cause];
  const { recordedAt } = cause;
  const setAside: Event = {
    type: 'set-aside',
    data: { cause: cause.sequence, events: impossible.map(referenceTo) },
    ...byTheServer(cause.sequence + 1, recordedAt, recordedAt),
    recordedBy: cause.recordedBy,
  };
  return [cause, setAside];
}
