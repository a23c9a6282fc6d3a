import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Language } from '../../../domain/procedure/language';
import { Allow, Public, ROLES } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { ApiFile } from '../../../platform/http/file-route';
import { Lang } from '../../../platform/http/lang';
import { type Page, pageOf } from '../../../platform/http/paging';
import { PDF_TYPE } from '../../../platform/pdf/threads';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Reading } from '../../requests/api/call';
import type { Viewer } from '../../requests/views/request-view';
import { CertificateDto, CertificateQuery } from './certificate.dto';
import { CertificatesService } from './certificates.service';

@ApiTags('Evidence')
@Controller()
export class CertificatesController {
  constructor(private readonly certificates: CertificatesService) {}

  @Get('requests/:id/certificate')
  @Allow(...ROLES)
  @ApiOperation({ summary: 'The certificate of the outcome, in French and Spanish' })
  @ApiFile(PDF_TYPE)
  async print(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() { sequence }: CertificateQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.certificates.print(caller, id, sequence));
  }

  @Get('requests/:id/certificates')
  @Allow(...ROLES)
  @ApiOperation({ summary: 'Every certificate that a request has had, oldest first' })
  @ApiOkResponse({ type: pageOf(CertificateDto) })
  list(@Reading() viewer: Viewer, @Param('id') id: string): Promise<Page<CertificateDto>> {
    return this.certificates.list(viewer, id);
  }

  @Get('certificates/:reference/:code')
  @Public()
  @ApiOperation({ summary: 'Whether a certificate still stands, by the code printed on it' })
  @ApiOkResponse({ type: CertificateDto })
  check(
    @Param('reference') reference: string,
    @Param('code') code: string,
    @Lang() language: Language,
  ): Promise<CertificateDto> {
    return this.certificates.check(reference, code, language);
  }
}
