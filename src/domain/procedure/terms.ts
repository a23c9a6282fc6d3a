import { addDays, type Day, isWeekend } from './calendar';

/** How periods are counted. A request keeps the terms under which it was lodged. */
export interface Terms {
  responseDays: number;
  reminderDays: number;
  /** Whether a last day on a weekend or one of `holidays` moves to the next working day. */
  rollOver: boolean;
  holidays: Day[];
}

/** Section 10. Nothing can have been lodged under the agreement before this day. */
export const ENTRY_INTO_FORCE = '2010-10-21' as Day;

export const PERIODS = ['response', 'reminder'] as const;
export type Period = (typeof PERIODS)[number];

export function lengthOf(period: Period, terms: Terms): number {
  return period === 'response' ? terms.responseDays : terms.reminderDays;
}

/** The day of the event that starts a period does not count. */
export function lastDayOf(period: Period, startsOn: Day, terms: Terms): Day {
  return rolledOver(addDays(startsOn, lengthOf(period, terms)), terms);
}

/** The last day of a period whose count of days ends on `day`. */
export function rolledOver(day: Day, terms: Terms): Day {
  let lastDay = day;
  while (terms.rollOver && (isWeekend(lastDay) || terms.holidays.includes(lastDay))) {
    lastDay = addDays(lastDay, 1);
  }
  return lastDay;
}

/** The dates that follow if nobody answers and the reminder goes out on the first possible day. */
export interface Forecast {
  responseLastDay: Day;
  reminderFrom: Day;
  reminderLastDay: Day;
  deemedPositiveFrom: Day;
}

export function forecast(lodgedOn: Day, terms: Terms): Forecast {
  const responseLastDay = lastDayOf('response', lodgedOn, terms);
  const reminderFrom = addDays(responseLastDay, 1);
  const reminderLastDay = lastDayOf('reminder', reminderFrom, terms);
  return {
    responseLastDay,
    reminderFrom,
    reminderLastDay,
    deemedPositiveFrom: addDays(reminderLastDay, 1),
  };
}
