import type { Day } from './calendar';
import type { Response } from './events';
import type { Country } from './parties';
import type { Period, Terms } from './terms';

export const OPEN_STATUSES = ['awaiting-response', 'overdue', 'reminded'] as const;
export const OUTCOMES = [
  'agreed',
  'agreed-with-conditions',
  'refused',
  'deemed-positive',
  'withdrawn',
] as const;
export const STATUSES = [...OPEN_STATUSES, ...OUTCOMES] as const;
export type Status = (typeof STATUSES)[number];

/** The outcomes after which the station may go on air. */
export const POSITIVE_STATUSES: readonly Status[] = [
  'agreed',
  'agreed-with-conditions',
  'deemed-positive',
];

export const EXTENSION_STATUSES = [
  'pending',
  'accepted',
  'declined',
  'retracted',
  'lapsed',
] as const;
export type ExtensionStatus = (typeof EXTENSION_STATUSES)[number];

/** When something took effect, and the event that says so. */
export interface Moment {
  on: Day;
  at: Date;
  sequence: number;
}

export interface Deadline {
  period: Period;
  startsOn: Day;
  originalLastDay: Day;
  lastDay: Day;
}

export interface Extension {
  id: string;
  period: Period;
  previousLastDay: Day;
  until: Day;
  reason: string;
  proposedBy: Country;
  proposed: Moment;
  /** As the events left it. A pending one also lapses with time: see `extensionStatusOn`. */
  status: ExtensionStatus;
  decidedBy: Country | null;
  decided: Moment | null;
}

export interface Question {
  id: string;
  text: string;
  asked: Moment;
  answer: string | null;
  answered: Moment | null;
}

export type Outcome = { on: Day; at: Date } & (
  | { status: Response; text: string | null; late: boolean }
  | { status: 'deemed-positive' }
  /** `struckOut`: the request was entered by mistake, and `text` says why. */
  | { status: 'withdrawn'; text: string; struckOut: boolean }
);

/** What the events in force add up to. What the clock adds to it is in `standing.ts`. */
export interface RequestState {
  requester: Country;
  terms: Terms;
  lodged: Moment;
  response: Deadline;
  reminder: Deadline | null;
  /** The last day of the response period whose expiry the job has announced. */
  reminderOfferedFor: Day | null;
  extensions: readonly Extension[];
  questions: readonly Question[];
  outcome: Outcome | null;
  inServiceFrom: Day | null;
}
