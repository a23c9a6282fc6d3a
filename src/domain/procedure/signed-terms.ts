import type { Terms } from './terms';

/** Annex 3 as signed on 21 October 2010. It applies on any day that no revision covers. */
export const SIGNED_TERMS: Terms = {
  responseDays: 30,
  reminderDays: 30,
  rollOver: false,
  holidays: [],
};

/** Section 8. */
export const NOTICE_MONTHS = 6;
