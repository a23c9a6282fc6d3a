import { DateTime } from 'luxon';

/** A calendar day, `YYYY-MM-DD`. Days compare with `<` and `>`; instants are `Date`s. */
export type Day = string & { readonly brand: 'Day' };

/** Paris and Madrid keep the same time. */
export const LEGAL_ZONE = 'Europe/Paris';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const MAX_REMEMBERED = 10_000;

// Parsing, formatting and above all a time-zone look-up cost more than the rest of a decision, and
// the job asks about the same few days over and over.
function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= MAX_REMEMBERED) known.clear();
      known.set(key, (value = compute(key)));
    }
    return value;
  };
}

const utcMidnight = remembered((day: string) => Date.parse(`${day}T00:00:00Z`));
const legalMidnight = remembered((day: Day) =>
  DateTime.fromISO(day, { zone: LEGAL_ZONE }).toMillis(),
);
const numberedDay = remembered(
  (days: number) => new Date(days * DAY_MS).toISOString().slice(0, 10) as Day,
);

function utcDay(epochMs: number): Day {
  return numberedDay(Math.floor(epochMs / DAY_MS));
}

/** True for a real day from 1900 to 2999: not `2027-02-29`, `2027` or a date-time. */
export function isDay(value: unknown): value is Day {
  if (typeof value !== 'string' || !/^(19|2\d)\d\d-\d\d-\d\d$/.test(value)) return false;
  const epochMs = utcMidnight(value);
  return !Number.isNaN(epochMs) && utcDay(epochMs) === value;
}

export function addDays(day: Day, days: number): Day {
  return utcDay(utcMidnight(day) + days * DAY_MS);
}

export function daysBetween(from: Day, to: Day): number {
  return (utcMidnight(to) - utcMidnight(from)) / DAY_MS;
}

/** The same day of a later month, or that month's last day when it is shorter. */
export function addMonths(day: Day, months: number): Day {
  return utcDay(DateTime.fromISO(day, { zone: 'utc' }).plus({ months }).toMillis());
}

export function isWeekend(day: Day): boolean {
  return new Date(utcMidnight(day)).getUTCDay() % 6 === 0;
}

/** The midnight that begins `day` in Paris. */
export function startOf(day: Day): Date {
  return new Date(legalMidnight(day));
}

/** The midnight that ends `day` in Paris: when a period with that last day expires. */
export function endOf(day: Day): Date {
  return startOf(addDays(day, 1));
}

/** An instant that falls on `day` in Paris and in UTC alike, for an act known only by its day. */
export function middleOf(day: Day): Date {
  return new Date(startOf(day).getTime() + 12 * HOUR_MS);
}

/** The day on which `instant` falls in Paris. */
export function dayOf(instant: Date): Day {
  // Paris is never behind UTC, so its day is the UTC day or the next.
  const day = utcDay(instant.getTime());
  const next = addDays(day, 1);
  return instant >= startOf(next) ? next : day;
}
