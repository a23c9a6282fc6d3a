import type { Day } from './calendar';
import type { Dispatch, Response } from './events';
import type { Country } from './parties';
import type { Period, Terms } from './terms';

export * from './statuses';

export const EXTENSION_STATUSES = [
  'pending',
  'accepted',
  'declined',
  'retracted',
  'lapsed',
] as const;
export type ExtensionStatus = (typeof EXTENSION_STATUSES)[number];

export const RECTIFICATION_STATUSES = ['pending', 'accepted', 'declined', 'retracted'] as const;
export type RectificationStatus = (typeof RECTIFICATION_STATUSES)[number];

export const HOLD_CODES = [
  'not-dispatched',
  'after-correction',
  'disputed',
  'reply-waiting',
  'agreement-ended',
] as const;
export type HoldCode = (typeof HOLD_CODES)[number];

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

/** A proposal to change the outcome of a closed request. */
export interface Rectification {
  id: string;
  outcome: Response;
  text: string | null;
  reason: string;
  proposedBy: Country;
  proposed: Moment;
  status: RectificationStatus;
  decided: Moment | null;
}

/** What is on record of one act's way to the other side. */
export interface Dispatching {
  /** The first dispatch that stands, with the sequence of the event that records it. */
  standing: (Dispatch & { sequence: number }) | null;
  /** Set if a dispatch that was recorded after a lodging or a reminder starts its period. */
  start: { on: Day; lastDay: Day } | null;
  /** The day of the last dispatch on record, struck out or not. */
  latest: Day | null;
  /** Whether it was ever dispatched by any means but `declared`. */
  told: boolean;
}

export type Outcome = { on: Day; at: Date } & (
  | { status: Response; text: string | null; late: boolean; rectified: boolean }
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
  rectifications: readonly Rectification[];
  inServiceFrom: Day | null;
  /** The day of an entry into service that has been set aside. The station may be on air all the same. */
  entrySetAside: Day | null;
  /** The day on which the station was switched off, or its agreement given up. */
  inServiceUntil: Day | null;
  /** By the sequence of each act that needs a dispatch. */
  dispatches: ReadonlyMap<number, Dispatching>;
  /** Those that follow from the history. `clearanceOn` gives them all. */
  holds: readonly HoldCode[];
}
