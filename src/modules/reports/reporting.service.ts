import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import {
  actOf,
  inOrderOfRecording,
  isOnRecord,
  type Report,
  type ReportKind,
} from '../../domain/procedure/reports';
import { Clock } from '../../platform/database/clock';
import { Database } from '../../platform/database/database';
import { Idempotency } from '../../platform/idempotency/idempotency';
import { Outbox } from '../../platform/outbox/outbox';
import { invalid, notFound, Problem } from '../../platform/problems/problem';
import { AdministrationsService } from '../accounts/administrations/administrations.service';
import type { Caller } from '../accounts/caller';
import { Operator } from '../accounts/storage/operator.entity';
import { ReaderThreads } from '../exchange/imports/threads/reader-threads';
import type { Upload } from '../exchange/imports/transfer/upload';
import type { ReadReport } from '../exchange/reading/read-reports';
import { problemIn } from '../requests/api/bulk-results';
import type { ActingViewer } from '../requests/api/call';
import { type Dossier, siteOf } from '../requests/history/dossier';
import { DossiersRepository } from '../requests/storage/dossiers.repository';
import { RecordingService } from '../requests/writing/recording.service';
import type { ReportFileQuery, SubmitReportsDto } from './report-input.dto';
import { noticeOf, warningsOf } from './report-results';
import type { ReportResultDto, ReportResultsDto } from './report.dto';
import { type ReportRow, ReportsRepository } from './reports.repository';

const MAX_LISTED_ERRORS = 1000;

type Given = Omit<ReadReport, 'row'> & { row: number | null };

/** A report that says something new of one of the operator's requests. */
type News = Report & { requestId: string; result: ReportResultDto };

/** At most one report of each kind for a request. */
class ByRequest<Some extends Report & { requestId: string }> {
  private readonly reports = new Map<string, Some>();

  constructor(reports: Some[] = []) {
    for (const report of reports) this.add(report);
  }

  add(report: Some): void {
    this.reports.set(report.requestId + report.kind, report);
  }

  get(requestId: string, kind: ReportKind): Some | undefined {
    return this.reports.get(requestId + kind);
  }
}

function refuse(result: ReportResultDto, problem: Problem): void {
  Object.assign(result, { status: null, replaces: null, problem: problemIn(problem) });
}

/** How an operator's reports come in: each is judged, and then all are kept or none. */
@Injectable()
export class ReportingService {
  constructor(
    private readonly database: Database,
    private readonly idempotency: Idempotency,
    private readonly clock: Clock,
    private readonly outbox: Outbox,
    private readonly reports: ReportsRepository,
    private readonly dossiers: DossiersRepository,
    private readonly recording: RecordingService,
    private readonly administrations: AdministrationsService,
    private readonly readers: ReaderThreads,
    @InjectRepository(Operator) private readonly operators: Repository<Operator>,
  ) {}

  submit(
    viewer: Omit<ActingViewer, 'language'>,
    body: SubmitReportsDto,
  ): Promise<ReportResultsDto> {
    return this.take(
      viewer,
      body.reports.map((report) => ({ ...report, row: null, errors: [] })),
    );
  }

  async submitFile(caller: Caller, upload: Upload<ReportFileQuery>): Promise<ReportResultsDto> {
    const { rows } = await this.readers.readReports(upload.file);
    return this.take({ caller, keyed: upload.keyed, dryRun: !upload.options.commit }, rows);
  }

  private take(
    { caller, keyed, dryRun }: Omit<ActingViewer, 'language'>,
    given: Given[],
  ): Promise<ReportResultsDto> {
    return this.idempotency.once(caller, dryRun ? null : keyed, async () => {
      const { name } = await this.operators.findOneByOrFail({ id: caller.operatorId! });
      const { results, news, waiting } = await this.sortOut(caller, given);
      await this.judge(caller, name, news, waiting);
      if (dryRun) return { results };
      requireNoneRefused(results);
      await this.keep(caller, name, news, waiting);
      return { results };
    });
  }

  /** Locks the requests, and parts what is new from what is unreadable, repeated or known already. */
  private async sortOut(
    caller: Caller,
    given: Given[],
  ): Promise<{ results: ReportResultDto[]; news: News[]; waiting: ByRequest<ReportRow> }> {
    const names = given.map(({ request }) => request);
    const ids = await this.dossiers.identify(caller, names);
    const known = [...new Set(ids.filter((id) => id !== undefined))];
    await this.dossiers.lock(known);
    const dossiers = await this.dossiers.load(known);
    const around = await this.dossiers.surroundings(dossiers, await this.clock.now());
    const places = new Map(known.map((id, place) => [id, place]));
    const waiting = new ByRequest(await this.reports.waitingOn(caller, known));

    const seen = new ByRequest();
    const news: News[] = [];
    const results = given.map((one, index) => {
      const place = places.get(ids[index] ?? '') ?? -1;
      const dossier = dossiers[place];
      const result = blankResult(one, dossier);
      if (one.errors.length > 0) refuse(result, invalid(one.errors));
      else if (!dossier) refuse(result, notFound('request'));
      else if (seen.get(dossier.id, one.kind!)) refuse(result, reportedTwice());
      else {
        const report = { requestId: dossier.id, kind: one.kind!, date: one.date!, result };
        const earlier = waiting.get(dossier.id, report.kind);
        seen.add(report);
        if (isOnRecord(report, dossier.state)) return result;
        result.warnings = warningsOf(around[place]!.clearance);
        if (earlier?.date === report.date) return result;
        result.replaces = earlier?.date ?? null;
        news.push(report);
      }
      return result;
    });
    return { results, news, waiting };
  }

  /** Rehearses the acts, each end of service after the entry that waits ahead of it. */
  private async judge(
    caller: Caller,
    operator: string,
    news: News[],
    waiting: ByRequest<ReportRow>,
  ): Promise<void> {
    const fresh = new ByRequest(news);
    const stillWaiting = (requestId: string, kind: ReportKind): ReportRow | undefined =>
      fresh.get(requestId, kind) ? undefined : waiting.get(requestId, kind);
    const ahead = news.flatMap(({ requestId }) => stillWaiting(requestId, 'on-air') ?? []);
    const ordered = inOrderOfRecording(news);
    const outcomes = await this.database.rehearse(() =>
      this.record(caller, operator, [...ahead, ...ordered]),
    );
    const side = (await this.administrations.all())[caller.administration];
    const accepts = side.autoAcceptReports && !side.byCorrespondence;
    for (const [index, { requestId, date, result }] of ordered.entries()) {
      const outcome = outcomes[ahead.length + index];
      const end = stillWaiting(requestId, 'off-air');
      if (outcome instanceof Problem) refuse(result, outcome);
      else if (end && end.date < date) refuse(result, afterTheEnd(end));
      else result.status = accepts && !stillWaiting(requestId, 'on-air') ? 'accepted' : 'waiting';
    }
  }

  private async keep(
    caller: Caller,
    operator: string,
    news: News[],
    waiting: ByRequest<ReportRow>,
  ): Promise<void> {
    const accepted = news.filter(({ result }) => result.status === 'accepted');
    const outcomes = await this.record(caller, operator, inOrderOfRecording(accepted));
    const refusal = outcomes.find((outcome) => outcome instanceof Problem);
    if (refusal) throw refusal;

    const replaced = news.flatMap(({ requestId, kind }) => waiting.get(requestId, kind) ?? []);
    await this.reports.decide(caller, replaced, 'replaced');
    const { administration, userId: reportedBy } = caller;
    const shared = {
      submissionId: randomUUID(),
      administration,
      operatorId: caller.operatorId!,
      reportedBy,
      reportedAt: await this.clock.now(),
    };
    for (const { result } of news) result.id = randomUUID();
    await this.reports.add(
      news.map(({ requestId, kind, date, result: { id, status } }) => ({
        ...shared,
        id: id!,
        requestId,
        kind,
        date,
        decision: status === 'accepted' ? status : null,
        decidedAt: status === 'accepted' ? shared.reportedAt : null,
      })),
    );
    for (const status of ['waiting', 'accepted'] as const) {
      const told = news.map(({ result }) => result).filter((result) => result.status === status);
      if (told.length === 0) continue;
      const kind = status === 'waiting' ? 'reports-submitted' : 'reports-accepted';
      const data = noticeOf(caller, operator, told);
      await this.outbox.announce({ kind, data }, { administration });
    }
  }

  private async record(
    caller: Caller,
    operator: string,
    reports: (Report & { requestId: string })[],
  ): Promise<(Dossier | Problem)[]> {
    if (reports.length === 0) return [];
    const orders = reports.map((report) => ({ request: report.requestId, act: actOf(report) }));
    return (await this.recording.performReported(caller, operator, orders)).results;
  }
}

function blankResult({ row, request, kind, date }: Given, dossier?: Dossier): ReportResultDto {
  return {
    id: null,
    row,
    request: dossier?.particulars.reference ?? request,
    subject: dossier
      ? { stationName: dossier.particulars.station.name, siteId: siteOf(dossier) }
      : null,
    kind,
    date,
    status: 'unchanged',
    replaces: null,
    problem: null,
    warnings: [],
  };
}

function reportedTwice(): Problem {
  const message = 'already has a report of this kind in the same submission';
  return invalid([{ field: 'request', code: 'reported-twice', message }]);
}

function afterTheEnd({ date: on }: Report): Problem {
  const message = `Must not be after ${on}, the day of the off-air report that is waiting.`;
  return invalid([{ field: 'date', code: 'after-off-air-report', message, params: { on } }]);
}

function requireNoneRefused(results: ReportResultDto[]): void {
  const errors = results.flatMap(({ row, problem }, index) => {
    if (!problem) return [];
    const { code, detail: message, params, errors } = problem;
    const place = row === null ? `reports.${index}` : `rows.${row}`;
    const issues = errors.length > 0 ? errors : [{ field: 'request', code, message, params }];
    return issues.map((issue) => ({ ...issue, field: `${place}.${issue.field}` }));
  });
  if (errors.length === 0) return;
  const detail = 'Nothing was reported, because some of the reports have errors.';
  throw new Problem(400, 'reports-refused', detail, { errors: errors.slice(0, MAX_LISTED_ERRORS) });
}
