import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiParam, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Raw } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { ApiFile, streamOf } from '../../../platform/http/file-route';
import { Allow } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { decodeCursor, type Page, pageOf, PageQuery, toPage } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { CheckpointDto } from './checkpoint.dto';
import { JOURNAL_TYPE, journalFilename, writeJournal } from './journal-file';
import {
  findStatements,
  latestStatement,
  statementsUpTo,
  storedJournal,
  summarise,
} from './stored-checkpoints';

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
