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
  constructor(private readonly database: Database) {}

  @Get()
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'The daily signed checkpoints, newest first' })
  @ApiOkResponse({ type: pageOf(CheckpointDto) })
  async list(@Query() { limit, cursor }: PageQuery): Promise<Page<CheckpointDto>> {
    const [before] = cursor ? decodeCursor(cursor, 'integer') : [];
    const statements = await findStatements(this.database, {
      where: before
        ? { number: Raw((column) => `${column} < CAST(:before AS bigint)`, { before }) }
        : {},
      order: { number: 'DESC' },
      take: limit + 1,
    });
    return toPage(statements, limit, ({ number }) => [number], summarise);
  }

  @Get(':number')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'A checkpoint with all those before it, for `bidasoa verify`' })
  @ApiParam({ name: 'number', type: String, description: 'Its number, or `latest`.' })
  @ApiFile(JOURNAL_TYPE)
  async download(@Param('number') name: string, @Res() reply: FastifyReply): Promise<void> {
    const latest = (await latestStatement(this.database))?.number ?? 0;
    const number = name === 'latest' ? latest : Number(name);
    if (!Number.isInteger(number) || number < 1 || number > latest) throw notFound('checkpoint');
    const statements = await statementsUpTo(this.database, number);
    await sendDownload(reply, {
      filename: journalFilename(statements.at(-1)!),
      type: JOURNAL_TYPE,
      body: streamOf(writeJournal(storedJournal(this.database, statements))),
    });
  }
}
