import { randomUUID } from 'node:crypto';
import type { Caller } from '../../accounts/caller';
import { requireInForce } from '../../agreement/in-force';
import { legalNow } from '../../../platform/database/clock';
import type { Transaction } from '../../../platform/database/sql';
import { invalid, notFound } from '../../../platform/problems/problem';
import { dayOf } from '../../../domain/procedure/calendar';
import {
  faultOfReplaced,
  lockReplaced,
  requireReplaceable,
} from '../../requests/writing/replacement';
import { toStation } from '../../stations/check-station';
import { sameStationKey } from '../../../domain/stations/same-station';
import type { Station } from '../../../domain/stations/station';
import { isId } from '../../../platform/validation/value-rules';
import type { SubmitDraftDto } from '../draft-input.dto';
import { Draft } from '../draft.entity';
import { lockDrafts } from './lock-drafts';
import { recordStep } from './record-step';

const DRAFTS_PER_STATEMENT = 1000;

const INSERT = `
  INSERT INTO drafts (submission_id, administration, operator_id, replaces_id, submitted_at, status,
    station, station_key)
  SELECT $1, $2, $3, $4, $5, 'submitted', station, key
  FROM ROWS FROM (jsonb_array_elements($6), unnest($7::text[])) AS sent (station, key)
  RETURNING id`;

/** The legal time, once it is known that the caller's Administration could lodge these. */
async function admit(
  tx: Transaction,
  { administration }: Caller,
  stations: Station[],
): Promise<Date> {
  if (stations.some(({ country }) => country !== administration)) {
    const message = `must be ${administration}: an operator submits to its own Administration`;
    throw invalid([{ field: 'station.country', code: 'draft-abroad', message }]);
  }
  const now = await legalNow(tx);
  await requireInForce(tx, dayOf(now));
  return now;
}

async function replacedBy(
  tx: Transaction,
  caller: Caller,
  { replaces }: SubmitDraftDto,
): Promise<string | null> {
  if (!replaces) return null;
  const { administration: requester, operatorId } = caller;
  const request = await lockReplaced(tx, caller, replaces);
  const errors = faultOfReplaced(request, { requester, operatorId }, 'replaces');
  if (!request || errors.length > 0) throw invalid(errors);
  requireReplaceable(request, 'replaces');
  return request.id;
}

/** Submits an operator's stations together. The caller has the role `operator`. */
export async function submitDrafts(
  tx: Transaction,
  caller: Caller,
  stations: Station[],
  replacesId: string | null = null,
): Promise<{ submissionId: string; ids: string[] }> {
  const submissionId = randomUUID();
  const now = await admit(tx, caller, stations);
  const shared = [submissionId, caller.administration, caller.operatorId, replacesId, now];
  const ids: string[] = [];
  for (let start = 0; start < stations.length; start += DRAFTS_PER_STATEMENT) {
    const some = stations.slice(start, start + DRAFTS_PER_STATEMENT);
    const rows = await tx.query<{ id: string }>(INSERT, [
      ...shared,
      JSON.stringify(some),
      some.map(sameStationKey),
    ]);
    ids.push(...rows.map(({ id }) => id));
  }
  await recordStep(tx, caller, 'submitted', ids);
  return { submissionId, ids };
}

export async function submitDraft(
  tx: Transaction,
  caller: Caller,
  input: SubmitDraftDto,
): Promise<string> {
  const replacesId = await replacedBy(tx, caller, input);
  const { ids } = await submitDrafts(tx, caller, [toStation(input.station)], replacesId);
  return ids[0]!;
}

export async function correctDraft(
  tx: Transaction,
  caller: Caller,
  id: string,
  input: SubmitDraftDto,
): Promise<void> {
  if (!isId(id)) throw notFound('draft');
  await lockDrafts(tx, caller, { ids: [id] }, 'correct');
  const station = toStation(input.station);
  await tx.manager.update(Draft, id, {
    station,
    stationKey: sameStationKey(station),
    replacesId: await replacedBy(tx, caller, input),
    status: 'submitted',
    submittedAt: await admit(tx, caller, [station]),
    decidedAt: null,
  });
  await recordStep(tx, caller, 'corrected', [id]);
}
