import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { ArrayContains, IsNull, Repository } from 'typeorm';
import type { Station } from '../../domain/stations/station';
import { bulkWrite } from '../../platform/database/bulk-write';
import { Database } from '../../platform/database/database';
import type { DraftsData } from '../../platform/outbox/kinds';
import { type Caller, isStaff } from '../accounts/caller';
import { clearanceSql } from '../requests/storage/clearance-sql';
import { statusSql } from '../requests/storage/status-sql';
import type { DraftActType } from './draft-act.entity';
import type { DraftQuery, DraftSelectionDto } from './draft-input.dto';
import type { DraftDto, DraftStepDto, WaitingSubmissionDto } from './draft.dto';
import { Draft, type DraftStatus } from './draft.entity';
import { DraftAct } from './draft-act.entity';

const DRAFTS_PER_STATEMENT = 1000;

/** A draft is seen by its operator and by that operator's own Administration. It takes $1 to $3. */
const VISIBLE = 'd.administration = $1 AND ($2 OR d.operator_id = $3)';

function viewerOf(caller: Caller): unknown[] {
  return [caller.administration, isStaff(caller), caller.operatorId];
}

export type DraftRow = Omit<DraftDto, 'submittedAt' | 'warnings' | 'actions'> & {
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

const WAITING = `
  SELECT submission_id AS "submissionId", operators.name AS operator, count(*)::integer AS count,
    min(station ->> 'name') AS name, max(submitted_at) AS "submittedAt"
  FROM drafts d JOIN operators ON operators.id = d.operator_id
  WHERE ${VISIBLE} AND status = 'submitted'
  GROUP BY 1, 2 ORDER BY min(submitted_at), min(position) LIMIT 200`;

type Waiting = Omit<WaitingSubmissionDto, 'submittedAt'> & { submittedAt: Date };

export interface LockedDraft {
  id: string;
  operatorId: string;
  operator: string;
  status: DraftStatus;
  station: Station;
  replaces: string | null;
  submittedAt: Date;
}

// Always in the same order, so that two steps at once cannot deadlock.
const LOCK = `
  SELECT d.id, operator_id AS "operatorId", operators.name AS operator, status, station,
    replaces_id AS replaces, submitted_at AS "submittedAt"
  FROM drafts d JOIN operators ON operators.id = d.operator_id
  WHERE ${VISIBLE} AND (d.id = ANY ($4::uuid[]) OR submission_id = $5)
  ORDER BY position FOR UPDATE OF d`;

const WAITING_AMONG = `
  SELECT id, station FROM drafts d
  WHERE ${VISIBLE} AND (id = ANY ($4::uuid[]) OR submission_id = $5) AND status = 'submitted'
  ORDER BY position`;

const DECIDE = `
  UPDATE drafts SET status = $3, decided_at = (SELECT legal_now()), request_id = decided.request_id,
    return_reason = coalesce($4, return_reason)
  FROM unnest($1::uuid[], $2::uuid[]) AS decided (id, request_id) WHERE drafts.id = decided.id`;

const RECORD = `
  WITH step AS (
    INSERT INTO draft_acts (type, administration, operator_id, draft_ids, reason, recorded_by, recorded_at)
    SELECT $2, administration, operator_id, array_agg(id ORDER BY position), $3, $4, (SELECT legal_now())
    FROM drafts WHERE id = ANY ($1::uuid[]) GROUP BY administration, operator_id
    RETURNING *
  )
  SELECT step.administration, operator_id AS "operatorId", name AS operator, cardinality(draft_ids) AS count,
    ARRAY(SELECT station ->> 'name' FROM drafts WHERE id = ANY (draft_ids[1:10]) ORDER BY 1) AS stations
  FROM step JOIN operators ON operators.id = operator_id`;

@Injectable()
export class DraftsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Draft) private readonly drafts: Repository<Draft>,
    @InjectRepository(DraftAct) private readonly steps: Repository<DraftAct>,
  ) {}

  page(
    caller: Caller,
    { status, submissionId, limit }: DraftQuery,
    before?: string,
  ): Promise<DraftRow[]> {
    return this.database.query(PAGE, [
      ...viewerOf(caller),
      status,
      submissionId,
      before,
      limit + 1,
    ]);
  }

  async find(caller: Caller, id: string): Promise<DraftRow | undefined> {
    return (
      await this.database.query<DraftRow>(`${DRAFTS} AND d.id = $4`, [...viewerOf(caller), id])
    )[0];
  }

  async stepsOf(id: string): Promise<(Omit<DraftStepDto, 'at'> & { at: Date })[]> {
    const steps = await this.steps.find({
      where: { draftIds: ArrayContains([id]) },
      relations: { author: true },
      order: { id: 'ASC' },
    });
    return steps.map(({ type, recordedAt, author, reason }) => ({
      type,
      at: recordedAt,
      by: author.name,
      reason,
    }));
  }

  async count(caller: Caller, status: DraftStatus): Promise<number> {
    const own = isStaff(caller) ? {} : { operatorId: caller.operatorId ?? IsNull() };
    return this.drafts.countBy({ administration: caller.administration, status, ...own });
  }

  waitingSubmissions(caller: Caller): Promise<Waiting[]> {
    return this.database.query(WAITING, viewerOf(caller));
  }

  waitingAmong(
    caller: Caller,
    { ids, submissionId }: DraftSelectionDto,
  ): Promise<Pick<Draft, 'id' | 'station'>[]> {
    return this.database.query(WAITING_AMONG, [...viewerOf(caller), ids, submissionId]);
  }

  lock(caller: Caller, { ids, submissionId }: DraftSelectionDto): Promise<LockedDraft[]> {
    return this.database.query(LOCK, [...viewerOf(caller), ids, submissionId]);
  }

  async add(rows: Partial<Draft>[]): Promise<void> {
    for (let start = 0; start < rows.length; start += DRAFTS_PER_STATEMENT)
      await bulkWrite(this.database, [
        { entity: Draft, rows: rows.slice(start, start + DRAFTS_PER_STATEMENT) },
      ]);
  }

  async change(id: string, change: Partial<Draft>): Promise<void> {
    await this.drafts.update(id, change);
  }

  /** `requestIds` are those that the drafts were lodged as, in the same order. */
  async decide(
    ids: string[],
    status: DraftStatus,
    reason?: string,
    requestIds: string[] = [],
  ): Promise<void> {
    await this.database.query(DECIDE, [ids, requestIds, status, reason]);
  }

  /** One row for each operator, however many drafts, so that a file of hundreds is announced once. */
  recordStep(
    { userId }: Caller,
    type: DraftActType,
    ids: string[],
    reason?: string,
  ): Promise<(DraftsData & { operatorId: string })[]> {
    return this.database.query(RECORD, [ids, type, reason, userId]);
  }
}
