import type { Day } from '../../../../domain/procedure/calendar';
import type { Clearance } from '../../../../domain/procedure/clearance';
import type {
  EventData,
  EventReference,
  EventType,
  Means,
} from '../../../../domain/procedure/events';
import type { HoldCode, Outcome } from '../../../../domain/procedure/state';
import type { Terms } from '../../../../domain/procedure/terms';
import type { Supersession } from '../certificate';

/** What is no part of how the outcome came about. Comments stay between the Administrations. */
export const UNCERTIFIED = ['commented', 'reminder-offered'] as const;
export type Step = Exclude<EventType, (typeof UNCERTIFIED)[number]>;

export interface StepContext {
  /** The Administration whose act it is, and the other one. */
  by: string;
  other: string;
  /** Writes a day out. */
  day(day: Day): string;
  /** Names another event of the history. */
  name(event: Pick<EventReference, 'sequence'>): string;
  means(means: Means): string;
}

export interface OutcomeContext {
  requester: string;
  affected: string;
  on: string;
  status: string;
}

/** The words of one language. They are model-made, for the Administrations to review. */
export interface CertificateWording {
  outcomes: Record<
    Outcome['status'] | 'struck-out' | 'rectified',
    (context: OutcomeContext) => string
  >;
  effects: Record<Clearance, string>;
  holds: Record<HoldCode, string>;
  lodgedAfterTheEnd(endedOn: string): string;
  /** Followed by how that was recorded. */
  termsOnOneSidesWord: string;
  dispatchedWithAct(means: string): string;
  notDispatched: string;
  /** Of an extension's last day that is not worked, under terms that roll over. */
  exact: string;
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
  issued(issuer: string, day: string): string;
}
