import type { Day } from '../../../procedure/calendar';
import type { EventData, EventType } from '../../../procedure/events';
import type { Outcome } from '../../../procedure/state';
import type { Terms } from '../../../procedure/terms';
import type { Supersession } from '../certificate';

/** What is no part of how the outcome came about. Comments stay between the Administrations. */
export const UNCERTIFIED = ['commented', 'reminder-offered', 'struck-out'] as const;
export type Step = Exclude<EventType, (typeof UNCERTIFIED)[number]>;

export interface StepContext {
  /** The Administration whose act it is, and the other one. */
  by: string;
  other: string;
  /** Writes a day out. */
  day(day: Day): string;
}

export interface OutcomeContext {
  requester: string;
  affected: string;
  on: string;
}

/** The words of one language. They are model-made, for the Administrations to review. */
export interface CertificateWording {
  outcomes: Record<Outcome['status'] | 'struck-out', (context: OutcomeContext) => string>;
  effects: Record<'cleared' | 'conditional' | 'none', string>;
  superseded: Record<Supersession['cause'], (on: string, replacedBy: string | null) => string>;
  steps: { [Type in Step]: (data: EventData[Type], context: StepContext) => string };
  late: string;
  recorded(parts: {
    on: string;
    by: string;
    person?: string;
    onBehalfOf?: string;
    backed: boolean;
  }): string;
  clauses: Record<'response' | 'silence' | 'extension' | 'withdrawal', string>;
  revisedTerms(terms: Terms): string;
  issued(day: string): string;
}
