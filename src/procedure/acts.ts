import type { Day } from './calendar';
import type { Response } from './events';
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
  | { name: 'comment'; text: string };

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
] as const satisfies readonly ActName[];

/** Takes a mistyped record out of force. It is an act on the history, not on the request. */
export interface StrikeOut {
  name: 'strike-out';
  sequence: number;
  reason: string;
}

/** Whose act it is, and how it reached the register. */
export interface Authority {
  administration: Country;
  /** The side that enters it, when the other takes part by correspondence. */
  recordedBy: Country | null;
  /** The day on which it happened, if that may be before today. */
  occurredOn: Day | null;
}

export type Command = (Act | StrikeOut) & Authority;
