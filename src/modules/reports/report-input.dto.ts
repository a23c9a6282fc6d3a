import type { Day } from '../../domain/procedure/calendar';
import { MAX_REPORTS, REPORT_KINDS, type ReportKind } from '../../domain/procedure/reports';
import { PageQuery } from '../../platform/http/paging';
import {
  IsDay,
  IsId,
  IsListOf,
  IsOneOf,
  IsQueryFlag,
  IsQueryList,
  IsText,
} from '../../platform/validation/decorators';
import { REPORT_STATUSES, type ReportStatus } from './report.entity';

export class NewReportDto {
  @IsText({ max: 40, description: 'An id or a reference.' })
  request!: string;

  @IsOneOf(REPORT_KINDS)
  kind!: ReportKind;

  @IsDay({ description: 'The day on which the station went on air, or off air.' })
  date!: Day;
}

export class SubmitReportsDto {
  @IsListOf(() => NewReportDto, { min: 1, max: MAX_REPORTS })
  reports!: NewReportDto[];
}

export class ReportFileQuery {
  @IsQueryFlag({ optional: true, description: 'Without it, nothing is reported.' })
  commit?: boolean;

  @IsText({ optional: true, max: 200, description: 'The name of the file.' })
  filename?: string;
}

export class ReportSelectionDto {
  @IsListOf('id', { min: 1, max: MAX_REPORTS })
  ids!: string[];
}

export class ReturnReportsDto extends ReportSelectionDto {
  @IsText({ max: 2000, multiline: true })
  reason!: string;
}

export class ReportQuery extends PageQuery {
  @IsQueryList(REPORT_STATUSES, { optional: true })
  status?: ReportStatus[];

  @IsId({ optional: true })
  submissionId?: string;

  @IsText({ max: 40, optional: true, description: 'An id or a reference.' })
  request?: string;
}
