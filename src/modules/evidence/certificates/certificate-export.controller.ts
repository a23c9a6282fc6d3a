import { Body, Controller, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ZIP_TYPE } from '../../../platform/files/zip';
import { Allow, ROLES } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { ApiFile } from '../../../platform/http/file-route';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { RequestFilters } from '../../requests/reading/request-filters';
import { CertificateSelectionDto, MAX_CERTIFICATES } from './certificate-export.dto';
import { type CertificateExport, CertificateExportService } from './certificate-export.service';

const description = `One PDF for each request that has an outcome, ${MAX_CERTIFICATES} at most. The header \`Bidasoa-Certificates\` says how many are coming.`;

function send(reply: FastifyReply, { count, ...file }: CertificateExport): Promise<void> {
  return sendDownload(reply.header('Bidasoa-Certificates', count), file);
}

@ApiTags('Exports')
@Controller('exports/certificates')
export class CertificateExportController {
  constructor(private readonly exports: CertificateExportService) {}

  @Get()
  @Allow(...ROLES)
  @ApiOperation({ summary: 'The certificates of the requests that match, as a ZIP', description })
  @ApiFile(ZIP_TYPE)
  async ofFilters(
    @CurrentCaller() caller: Caller,
    @Query() filters: RequestFilters,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await send(reply, await this.exports.ofFilters(caller, filters));
  }

  @Post()
  @HttpCode(200)
  @Allow(...ROLES)
  @ApiOperation({ summary: 'The certificates of the requests named, as a ZIP', description })
  @ApiFile(ZIP_TYPE)
  async ofSelection(
    @CurrentCaller() caller: Caller,
    @Body() { requests }: CertificateSelectionDto,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await send(reply, await this.exports.ofSelection(caller, requests));
  }
}
