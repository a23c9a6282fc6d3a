import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiParam, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { ApiFile } from '../../../platform/http/file-route';
import { type Page, pageOf, PageQuery } from '../../../platform/http/paging';
import { CheckpointDto } from './checkpoint.dto';
import { CheckpointsService } from './checkpoints.service';
import { JOURNAL_TYPE } from './journal-file';

@ApiTags('Evidence')
@Controller('checkpoints')
export class CheckpointsController {
  constructor(private readonly checkpoints: CheckpointsService) {}

  @Get()
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'The daily signed checkpoints, newest first' })
  @ApiOkResponse({ type: pageOf(CheckpointDto) })
  list(@Query() query: PageQuery): Promise<Page<CheckpointDto>> {
    return this.checkpoints.list(query);
  }

  @Get(':number')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'A checkpoint with all those before it, for `bidasoa verify`' })
  @ApiParam({ name: 'number', type: String, description: 'Its number, or `latest`.' })
  @ApiFile(JOURNAL_TYPE)
  async download(@Param('number') name: string, @Res() reply: FastifyReply): Promise<void> {
    await sendDownload(reply, await this.checkpoints.download(name));
  }
}
