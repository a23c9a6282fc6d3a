import { wasConsentStruckOut, wasSetAside } from '../../../domain/procedure/annulments';
import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { lodgedAfterTheEnd, mayGoOnAir } from '../../../domain/procedure/clearance';
import { lacksDispatch, lettersToPost } from '../../../domain/procedure/dispatch';
import { neighbourOf } from '../../../domain/procedure/parties';
import {
  earliestDeemedDay,
  outcomeOn,
  pendingRectification,
  statusOn,
} from '../../../domain/procedure/standing';
import { stationWarnings } from '../../../domain/stations/station-warnings';
import type { FieldIssue } from '../../../platform/problems/problem';
import type { Occasion } from '../../agreement/occasion.service';
import { type Dossier, nowFor } from '../history/dossier';
import type { Surroundings } from '../history/surroundings';

/** Until then, a letter that working mail has not taken yet is simply on its way. */
const MAIL_IS_LATE_MS = 3_600_000;

export function requestWarnings(
  dossier: Dossier,
  around: Surroundings,
  occasion: Occasion,
): FieldIssue[] {
  const { state, particulars } = dossier;
  const today = dayOf(nowFor(dossier, occasion.now));
  // Once there is an outcome, the planned date can no longer be too early for silence to count.
  const deemedFrom = outcomeOn(state, today)
    ? particulars.station.serviceDate
    : earliestDeemedDay(state, today);
  return [
    ...stationWarnings(particulars.station, deemedFrom).map((issue) => ({
      ...issue,
      field: `station.${issue.field}`,
    })),
    ...procedureWarnings(dossier, around, occasion),
  ];
}

/** All but those about the station's own characteristics. */
export function procedureWarnings(
  dossier: Dossier,
  around: Surroundings,
  occasion: Occasion,
): FieldIssue[] {
  const today = dayOf(nowFor(dossier, occasion.now));
  return [
    ...repeats(dossier),
    ...dispatchWarnings(dossier, around.reminderUndelivered, occasion),
    ...reversals(dossier, today),
    ...clearanceWarnings(dossier, around),
  ];
}

function repeats({ particulars }: Dossier): FieldIssue[] {
  if (!particulars.repeats) return [];
  const { reference } = particulars.repeats;
  const message = `is the same position, carrier and azimuth as ${reference}, which this request does not replace`;
  return [{ field: 'station', code: 'repeats-request', message, params: { reference } }];
}

export function dispatchWarnings(
  { events, state }: Dossier,
  reminderUndelivered: boolean,
  { now, ways }: Occasion,
): FieldIssue[] {
  const warnings: FieldIssue[] = [];
  const stuck = lettersToPost(events, state).find(
    ({ administration, recordedAt }) =>
      ways[neighbourOf(administration!)] !== 'mail' ||
      now.getTime() - recordedAt.getTime() > MAIL_IS_LATE_MS,
  );
  if (stuck) {
    const administration = neighbourOf(stuck.administration!);
    const message = `A letter to ${administration} has not been dispatched. Send it, and record its dispatch.`;
    warnings.push({
      field: 'dispatch',
      code: 'not-dispatched',
      message,
      params: { administration },
    });
  }
  const reminder = events.findLast(({ type }) => type === 'reminder-sent');
  if (reminderUndelivered && state.reminder) {
    const means = state.dispatches.get(reminder!.sequence)?.standing?.means;
    const message = lacksDispatch(state, reminder!.sequence)
      ? "The reminder's mail could not be delivered. Silence clears nothing until it is dispatched."
      : "The reminder's mail could not be delivered. Its period runs all the same.";
    // An officer who has sent the letter by other means has dealt with it.
    if (!means || means === 'register' || means === 'declared')
      warnings.push({ field: 'deadline', code: 'reminder-undelivered', message });
  }
  return warnings;
}

/** Whoever relied on an earlier outcome must not have to read the history to learn that it is gone. */
function reversals({ events, state }: Dossier, today: Day): FieldIssue[] {
  const status = statusOn(state, today);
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
  return warnings;
}

function clearanceWarnings(
  { events, state }: Dossier,
  { clearance, holds, supersededBy, agreementEndsOn }: Surroundings,
): FieldIssue[] {
  const warnings: FieldIssue[] = [];
  if (state.inServiceFrom && !state.inServiceUntil && supersededBy) {
    const { reference } = supersededBy;
    const message = `The station is recorded as in service under this request, which ${reference} has superseded.`;
    warnings.push({
      field: 'status',
      code: 'in-service-superseded',
      message,
      params: { reference },
    });
  } else if (
    (state.inServiceFrom || wasSetAside(events, 'service-entered')) &&
    !state.inServiceUntil &&
    !mayGoOnAir(clearance)
  ) {
    const message = 'The station was recorded as in service, but it is not cleared to be on air.';
    warnings.push({ field: 'status', code: 'in-service-without-consent', message });
  }
  const pending = pendingRectification(state);
  if (pending) {
    const { proposedBy: administration, outcome } = pending;
    const message = `${administration} proposes to rectify the outcome to ${outcome}. Nothing changes unless the other side consents.`;
    const params = { administration, outcome };
    warnings.push({ field: 'status', code: 'rectification-pending', message, params });
  }
  if (lodgedAfterTheEnd(state, agreementEndsOn) && !holds.includes('agreement-ended')) {
    const params = { on: agreementEndsOn! };
    const message = `This request was lodged after the agreement had ended, on ${params.on}.`;
    warnings.push({ field: 'status', code: 'lodged-after-the-end', message, params });
  }
  return warnings;
}
