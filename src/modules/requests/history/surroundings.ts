import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { clearanceOn, type Verdict } from '../../../domain/procedure/clearance';
import type { Status } from '../../../domain/procedure/state';
import { type Dossier, nowFor } from './dossier';

export interface LinkedRequest {
  id: string;
  reference: string;
  status: Status;
}

export interface SurroundingFacts {
  /** The operator's name today. */
  operator: string | null;
  /** The replacement that counts: an open or agreed one, or else the latest. */
  replacedBy: LinkedRequest | null;
  /** The agreement in force of its line, if that is a later request, and the day of its outcome. */
  supersededBy: (LinkedRequest & { on: Day }) | null;
  agreementEndsOn: Day | null;
  mailboxReadOn: Day | null;
  marginDb: number | null;
  reminderUndelivered: boolean;
}

/** What is known of a request apart from its own events, and the clearance that follows from both. */
export type Surroundings = SurroundingFacts & Verdict;

export function withClearance(dossier: Dossier, row: SurroundingFacts, now: Date): Surroundings {
  const setting = { ...row, superseded: row.supersededBy !== null };
  return { ...row, ...clearanceOn(dossier, dayOf(nowFor(dossier, now)), setting) };
}

/** A request that is being lodged has none yet, so there is nothing to ask the database. */
export function surroundingsAtLodging(dossier: Dossier): Surroundings {
  const row = {
    operator: dossier.particulars.operator?.name ?? null,
    replacedBy: null,
    supersededBy: null,
    agreementEndsOn: null,
    mailboxReadOn: null,
    marginDb: null,
    reminderUndelivered: false,
  };
  return withClearance(dossier, row, dossier.head.recordedAt);
}
