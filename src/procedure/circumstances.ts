import type { Authority } from './acts';
import { type Day, dayOf, middleOf } from './calendar';
import { type Circumstances, type Event, referenceTo } from './events';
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
  return { sequence, administration, recordedBy, effectiveOn, effectiveAt, recordedAt: now };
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
    sequence: cause.sequence + 1,
    administration: null,
    recordedBy: cause.recordedBy,
    effectiveOn: dayOf(recordedAt),
    effectiveAt: recordedAt,
    recordedAt,
  };
  return [cause, setAside];
}
