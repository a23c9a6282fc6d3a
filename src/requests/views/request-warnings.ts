import type { FieldIssue } from '../../problems/problem';
import type { Day } from '../../procedure/calendar';
import { wasConsentStruckOut, wasSetAside } from '../../procedure/fold';
import { earliestDeemedDay, statusOn } from '../../procedure/standing';
import { OPEN_STATUSES, POSITIVE_STATUSES, type Status } from '../../procedure/state';
import { stationWarnings } from '../../stations/station-warnings';
import type { Dossier } from '../history/dossier';

export function requestWarnings(
  dossier: Dossier,
  today: Day,
  reminderUndelivered: boolean,
): FieldIssue[] {
  const {
    state,
    particulars: { station },
  } = dossier;
  const status = statusOn(state, today);
  // Once there is an outcome, the planned date can no longer be too early for silence to count.
  const open = (OPEN_STATUSES as readonly Status[]).includes(status);
  const deemedFrom = open ? earliestDeemedDay(state, today) : station.serviceDate;
  const warnings = stationWarnings(station, deemedFrom).map((issue) => ({
    ...issue,
    field: `station.${issue.field}`,
  }));
  if (reminderUndelivered && state.reminder) {
    const message = "The reminder's mail could not be delivered. Its period runs all the same.";
    warnings.push({ field: 'deadline', code: 'reminder-undelivered', message });
  }
  return [...warnings, ...reversals(dossier, status)];
}

/** Whoever relied on an earlier outcome must not have to read the history to learn that it is gone. */
function reversals({ events }: Dossier, status: Status): FieldIssue[] {
  const warnings: FieldIssue[] = [];
  if (wasSetAside(events, 'deemed-positive') && status !== 'deemed-positive') {
    const message =
      'This request was deemed positive, but that has been set aside and no longer holds.';
    warnings.push({ field: 'status', code: 'deemed-agreement-set-aside', message });
  }
  if (wasConsentStruckOut(events) && status !== 'agreed' && status !== 'deemed-positive') {
    const message = 'A response that gave consent was entered by mistake, and has been struck out.';
    warnings.push({ field: 'status', code: 'consent-struck-out', message });
  }
  if (wasSetAside(events, 'service-entered') && !POSITIVE_STATUSES.includes(status)) {
    const message = 'The station was recorded as in service, but it is not cleared to be on air.';
    warnings.push({ field: 'status', code: 'in-service-without-consent', message });
  }
  return warnings;
}
