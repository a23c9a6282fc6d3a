import { Body, Controller, Get, HttpCode, Post, Query, Req } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Allow } from '../../platform/http/access';
import { type Page, pageOf, PageQuery } from '../../platform/http/paging';
import { RawBody } from '../../platform/http/raw-body';
import { Keyed, type KeyedCall } from '../../platform/idempotency/call';
import type { Caller } from '../accounts/caller';
import { CurrentCaller } from '../accounts/current-caller';
import { MAX_UPLOAD_BYTES, readUpload } from '../exchange/imports/transfer/upload';
import { Acting, type ActingViewer } from '../requests/api/call';
import {
  ReportFileQuery,
  ReportQuery,
  ReportSelectionDto,
  ReturnReportsDto,
  SubmitReportsDto,
} from './report-input.dto';
import { ReportDto, ReportResultsDto, ReportSubmissionDto, WaitingReportsDto } from './report.dto';
import { ReportingService } from './reporting.service';
import { ReportsService } from './reports.service';

@ApiTags('Reports')
@Controller('reports')
export class ReportsController {
  constructor(
    private readonly reports: ReportsService,
    private readonly reporting: ReportingService,
  ) {}

  @Get()
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: "List one's own reports, or those of one's operators, newest first" })
  @ApiOkResponse({ type: pageOf(ReportDto) })
  list(@CurrentCaller() caller: Caller, @Query() query: ReportQuery): Promise<Page<ReportDto>> {
    return this.reports.list(caller, query);
  }

  @Get('submissions')
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'Count what became of the reports of each submission, newest first' })
  @ApiOkResponse({ type: pageOf(ReportSubmissionDto) })
  submissions(
    @CurrentCaller() caller: Caller,
    @Query() query: PageQuery,
  ): Promise<Page<ReportSubmissionDto>> {
    return this.reports.submissions(caller, query);
  }

  @Get('waiting')
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({ summary: 'List as many waiting reports as one step can take, oldest first' })
  @ApiOkResponse({ type: WaitingReportsDto })
  waiting(@CurrentCaller() caller: Caller): Promise<WaitingReportsDto> {
    return this.reports.waiting(caller);
  }

  @Post()
  @Allow('operator')
  @HttpCode(200)
  @ApiOperation({ summary: 'Report stations on air or off air, all or none' })
  @ApiOkResponse({ type: ReportResultsDto })
  submit(
    @Acting() viewer: ActingViewer,
    @Body() body: SubmitReportsDto,
  ): Promise<ReportResultsDto> {
    return this.reporting.submit(viewer, body);
  }

  // `_query` describes the parameters, which `readUpload` reads together with those of a form.
  @Post('file')
  @Allow('operator')
  @HttpCode(200)
  @RawBody(MAX_UPLOAD_BYTES)
  @ApiOperation({ summary: 'Preview a CSV, XLSX or ODS file of reports, or submit all its rows' })
  @ApiOkResponse({ type: ReportResultsDto })
  async submitFile(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Query() _query: ReportFileQuery,
    @Req() request: FastifyRequest,
  ): Promise<ReportResultsDto> {
    return this.reporting.submitFile(caller, await readUpload(request, ReportFileQuery, call));
  }

  @Post('withdraw')
  @Allow('operator')
  @HttpCode(200)
  @ApiOperation({ summary: 'Withdraw reports that wait' })
  @ApiOkResponse({ type: ReportResultsDto })
  withdraw(
    @Acting() viewer: ActingViewer,
    @Body() body: ReportSelectionDto,
  ): Promise<ReportResultsDto> {
    return this.reports.withdraw(viewer, body);
  }

  @Post('confirm')
  @Allow('admin', 'officer')
  @HttpCode(200)
  @ApiOperation({ summary: 'Record the entry into service or the end that each report gives' })
  @ApiOkResponse({ type: ReportResultsDto })
  confirm(
    @Acting() viewer: ActingViewer,
    @Body() body: ReportSelectionDto,
  ): Promise<ReportResultsDto> {
    return this.reports.confirm(viewer, body);
  }

  @Post('return')
  @Allow('admin', 'officer')
  @HttpCode(200)
  @ApiOperation({ summary: 'Return reports to their operator with a reason' })
  @ApiOkResponse({ type: ReportResultsDto })
  sendBack(
    @Acting() viewer: ActingViewer,
    @Body() body: ReturnReportsDto,
  ): Promise<ReportResultsDto> {
    return this.reports.sendBack(viewer, body);
  }
}
