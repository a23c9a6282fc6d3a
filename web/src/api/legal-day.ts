export const LEGAL_ZONE = 'Europe/Paris';

// Swedish writes a day as ISO 8601 does.
const isoDay = new Intl.DateTimeFormat('sv-SE', { timeZone: LEGAL_ZONE });

/** The day in Paris and Madrid on which an instant falls, whatever the browser's zone. A day stays itself. */
export function dayOf(dayOrInstant: string): string {
  return dayOrInstant.length === 10 ? dayOrInstant : isoDay.format(new Date(dayOrInstant));
}
