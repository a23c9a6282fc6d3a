import type { Caller } from '../../accounts/caller';
import { forecastOn } from '../../agreement/forecast-on';
import type { Sql } from '../../database/sql';
import { decodeCursor, type Page, toPage } from '../../http/paging';
import { type FieldIssue, notFound } from '../../problems/problem';
import type { Day } from '../../procedure/calendar';
import { clearanceSql } from '../../requests/storage/clearance-sql';
import { statusSql } from '../../requests/storage/status-sql';
import type { Station } from '../../stations/station';
import { stationWarnings } from '../../stations/station-warnings';
import { isId } from '../../validation/value-rules';
import type { DraftQuery } from '../draft-input.dto';
import { actionsOn, viewerOf, VISIBLE } from '../draft-rules';
import type { DraftDetailDto, DraftDto, DraftStepDto } from '../draft.dto';

type Row = Omit<DraftDto, 'submittedAt' | 'warnings' | 'actions'> & {
  position: string;
  station: Station;
  submittedAt: Date;
  repeats: string | null;
};

// Only the operator's own requests count as repeated: it must learn nothing of a competitor's.
const DRAFTS = `
  SELECT d.id, d.position, d.submission_id AS "submissionId", d.status, operators.name AS operator,
    d.station, d.submitted_at AS "submittedAt", d.return_reason AS "returnReason",
    (SELECT reference FROM requests WHERE id = d.replaces_id) AS replaces,
    (SELECT json_build_object('reference', r.reference,
                              'status', ${statusSql('s', '(SELECT legal_now())')},
                              'clearance', ${clearanceSql('r', 's', () => '(SELECT legal_now())')})
     FROM requests r JOIN request_states s ON s.request_id = r.id WHERE r.id = d.request_id) AS request,
    (SELECT max(r.reference) FROM requests r JOIN request_states s ON s.request_id = r.id
     WHERE r.station_key = d.station_key AND r.operator_id = d.operator_id
       AND d.replaces_id IS NULL AND s.recorded_status NOT IN ('refused', 'withdrawn')) AS repeats
  FROM drafts d JOIN operators ON operators.id = d.operator_id
  WHERE ${VISIBLE}`;

const PAGE = `${DRAFTS}
  AND ($4::text[] IS NULL OR d.status = ANY ($4)) AND ($5::uuid IS NULL OR d.submission_id = $5)
  AND ($6::bigint IS NULL OR d.position < $6)
  ORDER BY d.position DESC LIMIT $7`;

const HISTORY = `
  SELECT type, recorded_at AS at, users.name AS by, reason
  FROM draft_acts JOIN users ON users.id = recorded_by
  WHERE draft_ids @> ARRAY[$1::uuid] ORDER BY draft_acts.id`;

function warningsOf({ station, repeats: reference }: Row, deemedFrom: Day): FieldIssue[] {
  const warnings = stationWarnings(station, deemedFrom);
  if (!reference) return warnings;
  const message = `is the same carrier on the same antenna as ${reference}`;
  return [
    { field: 'station', code: 'draft-repeats-request', message, params: { reference } },
    ...warnings,
  ];
}

function describeDraft(row: Row, caller: Caller, deemedFrom: Day): DraftDto {
  const { position, repeats, submittedAt, ...draft } = row;
  const isOpen = row.status === 'submitted' || row.status === 'returned';
  return {
    ...draft,
    submittedAt: submittedAt.toISOString(),
    warnings: isOpen ? warningsOf(row, deemedFrom) : [],
    actions: actionsOn(row.status, caller),
  };
}

export async function listDrafts(
  sql: Sql,
  caller: Caller,
  query: DraftQuery,
): Promise<Page<DraftDto>> {
  const { status, submissionId, cursor, limit } = query;
  const before = cursor && decodeCursor(cursor, 'integer')[0];
  const rows = await sql.query<Row>(PAGE, [
    ...viewerOf(caller),
    status,
    submissionId,
    before,
    limit + 1,
  ]);
  const { deemedPositiveFrom } = await forecastOn(sql);
  return toPage(
    rows,
    limit,
    ({ position }) => [position],
    (row) => describeDraft(row, caller, deemedPositiveFrom),
  );
}

export async function readDraft(sql: Sql, caller: Caller, id: string): Promise<DraftDetailDto> {
  const [row] = isId(id)
    ? await sql.query<Row>(`${DRAFTS} AND d.id = $4`, [...viewerOf(caller), id])
    : [];
  if (!row) throw notFound('draft');
  const steps = await sql.query<Omit<DraftStepDto, 'at'> & { at: Date }>(HISTORY, [id]);
  const { deemedPositiveFrom } = await forecastOn(sql);
  return {
    ...describeDraft(row, caller, deemedPositiveFrom),
    history: steps.map((step) => ({ ...step, at: step.at.toISOString() })),
  };
}
