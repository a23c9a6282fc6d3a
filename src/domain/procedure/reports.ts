import type { Act } from './acts';
import type { Day } from './calendar';
import type { RequestState } from './state';

/** In the order in which they happen to a station. */
export const REPORT_KINDS = ['on-air', 'off-air'] as const;
export type ReportKind = (typeof REPORT_KINDS)[number];

/** The most in one submission, one file or one step. */
export const MAX_REPORTS = 5000;

/** What an operator tells its Administration of a station. It is no act until that records it. */
export interface Report {
  kind: ReportKind;
  date: Day;
}

export type ServiceAct = Extract<Act, { name: 'record-service-entry' | 'record-service-end' }>;

export function actOf({ kind, date }: Report): ServiceAct {
  return { name: kind === 'on-air' ? 'record-service-entry' : 'record-service-end', date };
}

export function isOnRecord({ kind, date }: Report, state: RequestState): boolean {
  return date === (kind === 'on-air' ? state.inServiceFrom : state.inServiceUntil);
}

/** No entry into service can be recorded after the end, so every entry comes first. */
export function inOrderOfRecording<Some extends Report>(reports: readonly Some[]): Some[] {
  return REPORT_KINDS.flatMap((kind) => reports.filter((report) => report.kind === kind));
}
