import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow, ROLES } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { ApiFile } from '../../../platform/http/file-route';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { FORM_TYPE } from '../writing/form/header';
import { ODS_TYPE } from '../writing/ods/write-ods';
import { CSV_TYPE } from '../writing/write-csv';
import { XLSX_TYPE } from '../writing/xlsx/write-xlsx';
import {
  AssignmentsExportQuery,
  ExportFilters,
  ExportQuery,
  FormLossesDto,
  TemplateQuery,
} from './export.dto';
import { type ExportedFile, ExportsService } from './exports.service';

function sendExport(reply: FastifyReply, { losses, ...file }: ExportedFile): Promise<void> {
  if (losses) reply.header('Bidasoa-Warnings', losses);
  return sendDownload(reply, file);
}

@ApiTags('Exports')
@Controller('exports')
export class ExportsController {
  constructor(private readonly exports: ExportsService) {}

  @Get('requests')
  @Allow(...ROLES)
  @ApiOperation({
    summary: 'The register as CSV, XLSX, ODS or a T/R 25-08 file',
    description:
      'The header `Bidasoa-Warnings` counts the values that the form could not hold, or that it lacks.',
  })
  @ApiFile(CSV_TYPE, XLSX_TYPE, ODS_TYPE, FORM_TYPE)
  async requests(
    @CurrentCaller() caller: Caller,
    @Query() query: ExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendExport(reply, await this.exports.requests(caller, query));
  }

  @Get('assignments')
  @Allow(...ROLES)
  @ApiOperation({
    summary: 'The agreements in force as CSV, XLSX, ODS or a T/R 25-08 overall list',
  })
  @ApiFile(CSV_TYPE, XLSX_TYPE, ODS_TYPE, FORM_TYPE)
  async assignments(
    @CurrentCaller() caller: Caller,
    @Query() query: AssignmentsExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendExport(reply, await this.exports.assignments(caller, query));
  }

  @Get('requests/losses')
  @Allow(...ROLES)
  @ApiOperation({ summary: 'What a T/R 25-08 file of these requests would shorten, round or lack' })
  @ApiOkResponse({ type: FormLossesDto })
  losses(@CurrentCaller() caller: Caller, @Query() filters: ExportFilters): Promise<FormLossesDto> {
    return this.exports.formLosses(caller, filters);
  }

  @Get('template')
  @Allow(...ROLES)
  @ApiOperation({ summary: 'An empty spreadsheet to fill in and import' })
  @ApiFile(XLSX_TYPE, ODS_TYPE)
  async template(
    @CurrentCaller() caller: Caller,
    @Query() query: TemplateQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.exports.template(caller, query));
  }
}
