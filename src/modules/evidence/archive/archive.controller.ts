import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Database } from '../../../platform/database/database';
import { ApiFile } from '../../../platform/http/file-route';
import { readImprint } from '../../../platform/pdf/imprint';
import { Allow } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { Settings } from '../../../platform/settings/settings';
import { findSettled } from '../certificates/find-settled';
import { signingKey } from '../signing/signing-key';
import { writeArchive, ZIP_TYPE } from './write-archive';

@ApiTags('Evidence')
@Controller()
export class ArchiveController {
  constructor(private readonly archives: ArchiveService) {}

  @Get('requests/:id/archive')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: "A request's whole file, signed, for `bidasoa verify`" })
  @ApiFile(ZIP_TYPE)
  async download(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.archives.write(caller, id));
  }
}
