import type { Day } from './calendar';
import type { Status } from './statuses';

// The terms in which two installations speak of a request. See docs/two-installations.md.

export const PEER_EVENT_TYPES = [
  'receipt',
  'countersigned',
  'unapplied',
  'receipt-missing',
] as const;

/** Ties an event to the signed file that it comes from. */
export interface SignedMark {
  /** The fingerprint of the key that signed. */
  key: string;
  /** The SHA-256 of the file. */
  file: string;
  /** For an act, its digest in its author's history. */
  act?: string;
  receivedOn: Day;
}

/** What two registers have to agree on. */
export interface Standing {
  status: Status;
  /** Of the period that is running, or that silence has ended. */
  lastDay: Day | null;
  conditions: string | null;
  inServiceFrom: Day | null;
  inServiceUntil: Day | null;
}

export const DIFFERENCE_CODES = [
  'station',
  'outcome',
  'last-day',
  'late',
  'service',
  'unapplied',
  'attachment',
  'terms',
  'replaces',
  'no-receipt',
] as const;
export type DifferenceCode = (typeof DIFFERENCE_CODES)[number];

/** A missing receipt is about the mail, and says nothing of how either register holds the request. */
export function isAboutTheRequest(code: DifferenceCode): boolean {
  return code !== 'no-receipt';
}
