import { type Clearance, mayGoOnAir } from '../../domain/procedure/clearance';
import type { DraftsData } from '../../platform/outbox/kinds';
import type { FieldIssue } from '../../platform/problems/problem';
import type { Caller } from '../accounts/caller';
import type { ReportResultDto } from './report.dto';

const STATIONS_NAMED = 10;

export function warningsOf(clearance: Clearance): FieldIssue[] {
  if (mayGoOnAir(clearance)) return [];
  const message =
    'The station is not cleared under this request, and must not be on air. A report does not clear it.';
  return [{ field: 'request', code: 'reported-uncleared', message }];
}

/** What one notice says of any number of one operator's reports. */
export function noticeOf(
  { administration }: Caller,
  operator: string,
  reports: Pick<ReportResultDto, 'request' | 'subject'>[],
): DraftsData {
  const names = new Map(reports.map(({ request, subject }) => [request, subject!.stationName]));
  const stations = [...names.values()].sort().slice(0, STATIONS_NAMED);
  return { administration, operator, count: names.size, stations };
}
