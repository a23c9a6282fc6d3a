import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ZIP_TYPE } from '../../../platform/files/zip';
import { Allow } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { ApiFile } from '../../../platform/http/file-route';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { ArchiveService } from './archive.service';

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
