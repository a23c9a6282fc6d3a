import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, Repository } from 'typeorm';
import { type Placed, siteIdOf } from '../../domain/stations/site';
import { bulkWrite } from '../../platform/database/bulk-write';
import { Database } from '../../platform/database/database';
import { type Caller, isStaff } from '../accounts/caller';
import { clearanceSql } from '../requests/storage/clearance-sql';
import type { ReportDto, ReportSubmissionDto } from './report.dto';
import { type Decision, ReportEntity, type ReportStatus } from './report.entity';

// Being overtaken is read from the request's row, so no act needs to know that reports exist.
const STATUS = `coalesce(p.decision, CASE
  WHEN s.in_service_until IS NOT NULL OR (p.kind = 'on-air' AND s.in_service_from IS NOT NULL)
  THEN 'overtaken' ELSE 'waiting' END)`;

const JOINED = `reports p JOIN requests r ON r.id = p.request_id
  JOIN request_states s ON s.request_id = r.id JOIN operators ON operators.id = p.operator_id`;

/** A report is seen by its operator and by that operator's own Administration. It takes $1 to $3. */
const VISIBLE = 'p.administration = $1 AND ($2 OR p.operator_id = $3)';

const WAITS = `p.decision IS NULL AND ${STATUS} = 'waiting'`;

const REPORTS = `
  SELECT p.id, p.position, p.submission_id AS "submissionId", p.request_id AS "requestId",
    p.operator_id AS "operatorId", operators.name AS operator, r.reference AS request, r.station,
    ${clearanceSql('r', 's', () => '(SELECT legal_now())')} AS clearance,
    p.kind, p.date, ${STATUS} AS status, p.return_reason AS "returnReason",
    (SELECT name FROM users WHERE id = p.reported_by) AS "reportedBy", p.reported_at AS "reportedAt",
    (SELECT name FROM users WHERE id = p.decided_by) AS "decidedBy", p.decided_at AS "decidedAt"
  FROM ${JOINED} WHERE ${VISIBLE}`;

const PAGE = `
  AND ($4::text[] IS NULL OR ${STATUS} = ANY ($4)) AND ($5::uuid IS NULL OR p.submission_id = $5)
  AND ($6::uuid IS NULL OR p.request_id = $6) AND ($7::bigint IS NULL OR p.position < $7)
  ORDER BY p.position DESC LIMIT $8`;

const SUBMISSIONS = `
  WITH page AS (
    SELECT submission_id, min(position) AS position FROM reports p WHERE ${VISIBLE}
    GROUP BY 1 HAVING $4::bigint IS NULL OR min(position) < $4 ORDER BY 2 DESC LIMIT $5
  )
  SELECT page.submission_id AS "submissionId", page.position, whole.*,
    (SELECT json_agg(tally ORDER BY kind DESC, status) FROM (
      SELECT p.kind, ${STATUS} AS status, p.return_reason AS "returnReason", count(*)
      FROM ${JOINED} WHERE p.submission_id = page.submission_id GROUP BY 1, 2, 3
    ) AS tally) AS tallies
  FROM page, LATERAL (
    SELECT min(operators.name) AS operator, min(p.reported_at) AS "reportedAt",
      min(r.station ->> 'name') AS name, count(DISTINCT r.id)::integer AS stations
    FROM ${JOINED} WHERE p.submission_id = page.submission_id
  ) AS whole ORDER BY page.position DESC`;

export type ReportRow = ReportDto & { position: string; requestId: string; operatorId: string };

export interface ReportFilter {
  status?: ReportStatus[];
  submissionId?: string;
  requestId?: string;
}

function viewerOf(caller: Caller): unknown[] {
  return [caller.administration, isStaff(caller), caller.operatorId];
}

/** A report is added or decided only while its request is locked. */
@Injectable()
export class ReportsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(ReportEntity) private readonly reports: Repository<ReportEntity>,
  ) {}

  page(
    caller: Caller,
    { status, submissionId, requestId }: ReportFilter,
    before: string | undefined,
    limit: number,
  ): Promise<ReportRow[]> {
    return this.select(caller, PAGE, [status, submissionId, requestId, before, limit + 1]);
  }

  submissions(
    caller: Caller,
    before: string | undefined,
    limit: number,
  ): Promise<(ReportSubmissionDto & { position: string })[]> {
    return this.database.query(SUBMISSIONS, [...viewerOf(caller), before, limit + 1]);
  }

  oldestWaiting(caller: Caller, limit: number): Promise<ReportRow[]> {
    return this.select(caller, `AND ${WAITS} ORDER BY p.position LIMIT $4`, [limit]);
  }

  async countWaiting(caller: Caller): Promise<number> {
    const [row] = await this.database.query<{ count: number }>(
      `SELECT count(*)::integer FROM ${JOINED} WHERE ${VISIBLE} AND ${WAITS}`,
      viewerOf(caller),
    );
    return row!.count;
  }

  waitingOn(caller: Caller, requestIds: string[]): Promise<ReportRow[]> {
    return this.select(caller, `AND ${WAITS} AND p.request_id = ANY ($4::uuid[])`, [requestIds]);
  }

  find(caller: Caller, ids: string[]): Promise<ReportRow[]> {
    return this.select(caller, 'AND p.id = ANY ($4::uuid[]) ORDER BY p.position', [ids]);
  }

  add(rows: Partial<ReportEntity>[]): Promise<void> {
    return bulkWrite(this.database, [{ entity: ReportEntity, rows }]);
  }

  async decide(
    { userId }: Caller,
    reports: { id: string }[],
    decision: Decision,
    returnReason: string | null = null,
  ): Promise<void> {
    await this.reports.update(
      { id: Any(reports.map(({ id }) => id)) },
      { decision, decidedBy: userId, decidedAt: () => '(SELECT legal_now())', returnReason },
    );
  }

  private async select(caller: Caller, rest: string, values: unknown[]): Promise<ReportRow[]> {
    const rows = await this.database.query<ReportRow & { station: Placed & { name: string } }>(
      `${REPORTS} ${rest}`,
      [...viewerOf(caller), ...values],
    );
    return rows.map(({ station, ...row }) => ({
      ...row,
      subject: { stationName: station.name, siteId: siteIdOf(station, row.operatorId) },
    }));
  }
}
