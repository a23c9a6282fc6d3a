import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { ApiFile } from '../../../platform/http/file-route';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { AgreementDto } from './agreement.dto';
import { AgreementService } from './agreement.service';

@ApiTags('Agreement')
@Allow('admin', 'officer', 'operator')
@Controller('agreement')
export class AgreementController {
  constructor(private readonly agreement: AgreementService) {}

  @Get()
  @ApiOperation({
    summary: 'Read the terms in force, the limits, the code groups and their history',
  })
  @ApiOkResponse({ type: AgreementDto })
  read(@CurrentCaller() caller: Caller): Promise<AgreementDto> {
    return this.agreement.read(caller);
  }

  @Get('documents/:id')
  @ApiOperation({ summary: 'Download a file of a revision, a notice or an arrangement' })
  @ApiFile('application/octet-stream')
  async download(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.agreement.document(caller, id));
  }
}
