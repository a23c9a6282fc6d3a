import type { Country } from '../../../domain/procedure/parties';
import type { HoldCode } from '../../../domain/procedure/state';
import type { Period } from '../../../domain/procedure/terms';

/** The sentences of an explanation in one language. Days arrive written out. */
export interface Phrases {
  /** With its article, as the subject in the middle of a sentence. */
  administration: Record<Country, string>;
  period(period: Period, startsOn: string, days: number, lastDay: string): string;
  /** Stands for `period` when the letter left on a later day than its act. */
  periodFromDispatch(period: Period, startsOn: string, days: number, lastDay: string): string;
  /** Under terms that roll over, for an extension that ends on a day which is not worked. */
  exact: string;
  rolledOver(lastDay: string): string;
  extended(until: string, proposer: string, consenter: string, on: string): string;
  awaitingResponse(
    affected: string,
    lastDay: string,
    requester: string,
    reminderFrom: string,
  ): string;
  overdue(affected: string, requester: string, deemedFrom: string): string;
  reminded(affected: string, lastDay: string, deemedFrom: string): string;
  extensionPending(other: string, until: string): string;
  questionsOpen(requester: string, count: number): string;
  agreed(affected: string, on: string): string;
  agreedWithConditions(affected: string, on: string): string;
  refused(affected: string, on: string): string;
  deemedPositive(on: string): string;
  withdrawn(requester: string, on: string): string;
  struckOut(on: string): string;
  mayGoOnAir(requester: string): string;
  inService(from: string): string;
  superseded(reference: string): string;
  rectified: string;
  rectificationPending(other: string): string;
  held: string;
  willBeHeld: string;
  holds: Record<HoldCode, string>;
}
