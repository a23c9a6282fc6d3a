// Notices of one occasion reach a reader as one mail. Other occasions are an act or a batch.

/** What the scheduled job has just recorded. */
export const TICK = 'tick';
export const WARNINGS = 'warnings';
export const HOLDS = 'holds';
export const DIGEST = 'digest';

/** A formal letter's occasion is `letter:KIND:OCCASION`. */
export const LETTER = 'letter:';
export const REMINDER_LETTER = `${LETTER}reminder-sent:`;
