import { Injectable } from '@nestjs/common';
import { actOf, inOrderOfRecording, MAX_REPORTS } from '../../domain/procedure/reports';
import { Database } from '../../platform/database/database';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../platform/http/paging';
import { Idempotency } from '../../platform/idempotency/idempotency';
import { Outbox } from '../../platform/outbox/outbox';
import { notFound, Problem } from '../../platform/problems/problem';
import type { Caller } from '../accounts/caller';
import { problemIn } from '../requests/api/bulk-results';
import type { ActingViewer } from '../requests/api/call';
import { DossiersRepository } from '../requests/storage/dossiers.repository';
import { type Instruction, RecordingService } from '../requests/writing/recording.service';
import type { ReportQuery, ReportSelectionDto, ReturnReportsDto } from './report-input.dto';
import { noticeOf, warningsOf } from './report-results';
import type {
  ReportDto,
  ReportResultDto,
  ReportResultsDto,
  ReportSubmissionDto,
  WaitingReportsDto,
} from './report.dto';
import type { Decision } from './report.entity';
import { type ReportRow, ReportsRepository } from './reports.repository';

/** Decides those of some reports that it can, and gives why it left the others, by their id. */
type Step = (waiting: ReportRow[]) => Promise<Map<string, Problem>>;

/** The reports that have come in, and what becomes of those that wait. */
@Injectable()
export class ReportsService {
  constructor(
    private readonly database: Database,
    private readonly idempotency: Idempotency,
    private readonly outbox: Outbox,
    private readonly reports: ReportsRepository,
    private readonly dossiers: DossiersRepository,
    private readonly recording: RecordingService,
  ) {}

  async list(caller: Caller, query: ReportQuery): Promise<Page<ReportDto>> {
    const before = query.cursor && decodeCursor(query.cursor, 'integer')[0];
    const requestId = query.request && (await this.dossiers.findId(caller, query.request));
    const rows = await this.reports.page(caller, { ...query, requestId }, before, query.limit);
    return toPage(rows, query.limit, ({ position }) => [position], describe);
  }

  async submissions(caller: Caller, query: PageQuery): Promise<Page<ReportSubmissionDto>> {
    const before = query.cursor && decodeCursor(query.cursor, 'integer')[0];
    return toPage(
      await this.reports.submissions(caller, before, query.limit),
      query.limit,
      ({ position }) => [position],
      ({ position, ...submission }) => submission,
    );
  }

  async waiting(caller: Caller): Promise<WaitingReportsDto> {
    const rows = await this.reports.oldestWaiting(caller, MAX_REPORTS);
    const total = rows.length < MAX_REPORTS ? rows.length : await this.reports.countWaiting(caller);
    return { total, items: rows.map(describe) };
  }

  confirm(viewer: ActingViewer, { ids }: ReportSelectionDto): Promise<ReportResultsDto> {
    const { caller } = viewer;
    return this.decide(viewer, ids, 'confirmed', async (reports) => {
      const waiting = await this.reports.waitingOn(caller, requestsOf(reports));
      const withEntry = new Set(requestsOf(waiting.filter(({ kind }) => kind === 'on-air')));
      const ordered = inOrderOfRecording(reports);
      const orders = ordered.map((report): Instruction => ({
        request: report.requestId,
        // Once the end is recorded, the entry that was reported before it could never be.
        act: ({ id, state }) =>
          report.kind === 'off-air' && withEntry.has(id) && !state.inServiceFrom
            ? entryWaits()
            : actOf(report),
      }));
      const { results } = await this.recording.perform(caller, orders, {});
      const refusals = new Map<string, Problem>();
      for (const [index, result] of results.entries())
        if (result instanceof Problem) refusals.set(ordered[index]!.id, result);
      const done = reports.filter(({ id }) => !refusals.has(id));
      await this.reports.decide(caller, done, 'confirmed');
      return refusals;
    });
  }

  sendBack(viewer: ActingViewer, { ids, reason }: ReturnReportsDto): Promise<ReportResultsDto> {
    return this.setAside(viewer, ids, 'returned', reason);
  }

  withdraw(viewer: ActingViewer, { ids }: ReportSelectionDto): Promise<ReportResultsDto> {
    return this.setAside(viewer, ids, 'withdrawn');
  }

  private setAside(
    viewer: ActingViewer,
    ids: string[],
    decision: 'returned' | 'withdrawn',
    reason?: string,
  ): Promise<ReportResultsDto> {
    const { caller } = viewer;
    return this.decide(viewer, ids, decision, async (reports) => {
      await this.reports.decide(caller, reports, decision, reason);
      for (const operatorId of new Set(reports.map((report) => report.operatorId))) {
        const own = reports.filter((report) => report.operatorId === operatorId);
        await this.outbox.announce(
          {
            kind: `reports-${decision}`,
            data: { ...noticeOf(caller, own[0]!.operator, own), reason },
          },
          { administration: caller.administration, operatorIds: [operatorId] },
        );
      }
      return new Map();
    });
  }

  /** A report that no longer waits, or that is refused, does not hold back the others. */
  private decide(
    { caller, keyed, dryRun }: ActingViewer,
    ids: string[],
    decision: Decision,
    step: Step,
  ): Promise<ReportResultsDto> {
    const work = async (): Promise<ReportResultsDto> => {
      const named = await this.reports.find(caller, ids);
      if (named.length < new Set(ids.map((id) => id.toLowerCase())).size) throw notFound('report');
      await this.dossiers.lock(requestsOf(named));
      // They may have been decided or overtaken while this waited for the lock.
      const reports = await this.reports.find(caller, ids);
      const refusals = await step(reports.filter(({ status }) => status === 'waiting'));
      return {
        results: reports.map((report) => resultOf(report, decision, refusals.get(report.id))),
      };
    };
    return dryRun ? this.database.rehearse(work) : this.idempotency.once(caller, keyed, work);
  }
}

function requestsOf(reports: ReportRow[]): string[] {
  return [...new Set(reports.map(({ requestId }) => requestId))];
}

function describe({ position, requestId, operatorId, ...report }: ReportRow): ReportDto {
  return report;
}

function resultOf(report: ReportRow, decision: Decision, refusal?: Problem): ReportResultDto {
  const { id, request, subject, kind, date, status, clearance } = report;
  const problem = status === 'waiting' ? refusal : noLongerWaits(report);
  return {
    id,
    row: null,
    request,
    subject,
    kind,
    date,
    status: problem ? null : decision,
    replaces: null,
    problem: problem ? problemIn(problem) : null,
    warnings: decision === 'confirmed' ? warningsOf(clearance) : [],
  };
}

function noLongerWaits({ status }: ReportRow): Problem {
  const detail = `This report no longer waits: it is ${status}.`;
  return new Problem(409, 'report-not-waiting', detail, { params: { status } });
}

function entryWaits(): Problem {
  const detail = 'An on-air report for this station waits. Confirm both, or return that one first.';
  return new Problem(409, 'on-air-report-waits', detail);
}
