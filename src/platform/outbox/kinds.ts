import type { Day } from '../../domain/procedure/calendar';
import type { EventType } from '../../domain/procedure/events';
import type { Country } from '../../domain/procedure/parties';
import type { HoldCode } from '../../domain/procedure/state';
import type { Period } from '../../domain/procedure/terms';

export interface WarningData {
  period: Period;
  lastDay: Day;
  /** Given on the last day or its eve. */
  last: boolean;
  /** For a response period, if the reminder then goes out on the first possible day. */
  deemedPositiveFrom: Day;
}

/** A hold that the requester could not see coming from an act of its own. */
export interface HoldData {
  code: HoldCode;
  /** The request's last event when it was announced, so that it is announced once. */
  sequence: number;
}

export type AgreementKind =
  | `revision-${'proposed' | 'accepted' | 'declined' | 'retracted'}`
  | `notice-${'given' | 'retracted'}`
  | `arrangement-${'registered' | 'approved' | 'revoked'}`;

export interface AgreementData {
  administration: Country;
  recordedBy: Country;
  reason?: string;
  effectiveFrom?: Day;
  responseDays?: number;
  reminderDays?: number;
  rollOver?: boolean;
  endsOn?: Day;
  title?: string;
}

export type DraftsKind = `drafts-${'submitted' | 'corrected' | 'withdrawn' | 'returned'}`;

export type ReportsKind = `reports-${'submitted' | 'accepted' | 'withdrawn' | 'returned'}`;

/** Some stations of one operator: its drafts, or those that it reported on. */
export interface DraftsData {
  administration: Country;
  operator: string;
  count: number;
  /** The names of the first few. */
  stations: string[];
  reason?: string;
}

export interface AccountData {
  /** The type of the entry in the account log. */
  change: string;
  subject: string;
  details: Record<string, string | boolean | null>;
}

/** A notice that is about no request. */
export type Announcement =
  | { kind: AgreementKind; data: AgreementData }
  | { kind: DraftsKind | ReportsKind; data: DraftsData }
  | { kind: 'account-changed'; data: AccountData }
  | { kind: 'provider-linked'; data: null }
  | { kind: 'checkpoint'; data: { number: number } }
  | { kind: 'password-reset' | 'password-set' | 'second-factor-removed' | 'test'; data: null };

export type Kind = EventType | 'warning' | 'hold' | Announcement['kind'];

/** Whom an announcement is about. The notices module decides which of them are told. */
export interface Parties {
  administration?: Country;
  operatorIds?: string[];
  userId?: string;
  webhookId?: string;
}
