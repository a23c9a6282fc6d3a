import { addDays, type Day, daysBetween } from '../../../domain/procedure/calendar';

export interface WarningStep {
  warn: boolean;
  /** How many days were left at the latest warning, this one included. */
  warnedDaysLeft: number | null;
  nextCheckOn: Day;
}

/**
 * A warning of 7 days falls on the seventh day before the last. Of several that were missed, as
 * after an outage, only one is given.
 */
export function planWarning(
  warningDays: number[],
  lastDay: Day,
  warnedDaysLeft: number | null,
  today: Day,
): WarningStep {
  const daysLeft = daysBetween(today, lastDay);
  const warn = warningDays.some((days) => daysLeft <= days && days < (warnedDaysLeft ?? Infinity));
  // With no warning to come, -1 leads to the day after the last, when the plan is forgotten.
  const next = Math.max(-1, ...warningDays.filter((days) => days < daysLeft));
  return {
    warn,
    warnedDaysLeft: warn ? daysLeft : warnedDaysLeft,
    nextCheckOn: addDays(lastDay, -next),
  };
}
