import type { Day } from './calendar';
import type { Dispatch, Response } from './events';
import type { Country } from './parties';

/** Something that an Administration does to a lodged request. */
export type Act =
  | { name: 'respond'; outcome: Response; text: string | null }
  | { name: 'ask-question'; questionId: string; text: string }
  | { name: 'answer-question'; questionId: string; text: string }
  | { name: 'send-reminder'; automatic: boolean }
  | {
      name: 'propose-extension';
      extensionId: string;
      reason: string;
      to: { until: Day } | { days: number };
    }
  | { name: 'accept-extension' | 'decline-extension' | 'retract-extension'; extensionId: string }
  | { name: 'withdraw'; reason: string }
  | { name: 'record-service-entry'; date: Day }
  | { name: 'comment'; text: string }
  | { name: 'confirm'; reason: string }
  | {
      name: 'propose-rectification';
      rectificationId: string;
      outcome: Response;
      text: string | null;
      reason: string;
    }
  | { name: `${'accept' | 'decline' | 'retract'}-rectification`; rectificationId: string };

export type ActName = Act['name'];

export const ACT_NAMES = [
  'respond',
  'ask-question',
  'answer-question',
  'send-reminder',
  'propose-extension',
  'accept-extension',
  'decline-extension',
  'retract-extension',
  'withdraw',
  'record-service-entry',
  'comment',
  'confirm',
  'propose-rectification',
  'accept-rectification',
  'decline-rectification',
  'retract-rectification',
] as const satisfies readonly ActName[];

/** Takes a mistyped record out of force. It is an act on the history, not on the request. */
export interface StrikeOut {
  name: 'strike-out';
  sequence: number;
  reason: string;
}

/** Says that the act recorded as `sequence` has left. */
export interface RecordDispatch extends Dispatch {
  name: 'record-dispatch';
  sequence: number;
}

/** Strikes out a mistyped record and enters the right one, with no state in between. */
export interface Correct {
  name: 'correct';
  sequence: number;
  reason: string;
  act: Act | RecordDispatch;
}

export type Order = Act | StrikeOut | RecordDispatch | Correct;

/** Whose act it is, and how it reached the register. */
export interface Authority {
  administration: Country;
  /** The side that enters it, when the other takes part by correspondence. */
  recordedBy: Country | null;
  /** The day on which it happened, if that may be before today. */
  occurredOn: Day | null;
  /** Set if the other side reads the register, so that recording the act dispatches it. */
  inRegister?: boolean;
}

export type Command = Order & Authority;
