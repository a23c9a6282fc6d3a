import type { Day } from '../../domain/procedure/calendar';
import { type Clearance, CLEARANCES } from '../../domain/procedure/clearance';
import { MAX_REPORTS, REPORT_KINDS, type ReportKind } from '../../domain/procedure/reports';
import { FieldIssueDto } from '../../platform/http/problem.dto';
import {
  ADay,
  AnId,
  AnInstant,
  AnInteger,
  AText,
  OneOf,
  Shaped,
} from '../../platform/http/properties';
import { BulkProblemDto } from '../requests/api/bulk.dto';
import { REPORT_STATUSES, type ReportStatus } from './report.entity';

const nullable = true;

export class ReportSubjectDto {
  @AText() stationName!: string;
  @AText() siteId!: string;
}

export class ReportDto {
  @AnId() id!: string;
  @AnId() submissionId!: string;
  @AText({ description: 'The reference.' }) request!: string;
  @Shaped(ReportSubjectDto) subject!: ReportSubjectDto;
  @OneOf(CLEARANCES, { description: 'That of the request today. No report clears a station.' })
  clearance!: Clearance;
  @AText() operator!: string;
  @OneOf(REPORT_KINDS) kind!: ReportKind;
  @ADay() date!: Day;
  @OneOf(REPORT_STATUSES) status!: ReportStatus;
  @AText() reportedBy!: string;
  @AnInstant() reportedAt!: Date;
  @AText({ nullable }) decidedBy!: string | null;
  @AnInstant({ nullable }) decidedAt!: Date | null;
  @AText({ nullable }) returnReason!: string | null;
}

export class WaitingReportsDto {
  @AnInteger() total!: number;
  @Shaped([ReportDto], { description: `The oldest ${MAX_REPORTS}.` }) items!: ReportDto[];
}

export class ReportTallyDto {
  @OneOf(REPORT_KINDS) kind!: ReportKind;
  @OneOf(REPORT_STATUSES) status!: ReportStatus;
  @AText({ nullable }) returnReason!: string | null;
  @AnInteger() count!: number;
}

export class ReportSubmissionDto {
  @AnId() submissionId!: string;
  @AText() operator!: string;
  @AnInstant() reportedAt!: Date;
  @AText({ description: 'The name of one of its stations.' }) name!: string;
  @AnInteger() stations!: number;
  @Shaped([ReportTallyDto]) tallies!: ReportTallyDto[];
}

/** What a call did with one report, or would do. */
export class ReportResultDto {
  @AnId({ nullable, description: 'Null unless the report is stored.' }) id!: string | null;
  @AnInteger({ nullable, description: 'Its row, if it came from a file.' }) row!: number | null;
  @AText({ description: 'The reference; as it was given, if there is no such request.' })
  request!: string;
  @Shaped(ReportSubjectDto, { nullable }) subject!: ReportSubjectDto | null;
  @OneOf(REPORT_KINDS, { nullable }) kind!: ReportKind | null;
  @ADay({ nullable }) date!: Day | null;
  @OneOf([...REPORT_STATUSES, 'unchanged'], {
    nullable,
    description: '`unchanged` if the same day is on record or waits already. Null if refused.',
  })
  status!: ReportStatus | 'unchanged' | null;
  @ADay({ nullable, description: 'The day of the waiting report that it replaces.' })
  replaces!: Day | null;
  @Shaped(BulkProblemDto, { nullable }) problem!: BulkProblemDto | null;
  @Shaped([FieldIssueDto]) warnings!: FieldIssueDto[];
}

export class ReportResultsDto {
  @Shaped([ReportResultDto]) results!: ReportResultDto[];
}
