import { Controller, Post, Query, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Allow } from '../../http/access';
import { RawBody } from '../../http/raw-body';
import { Keyed, type KeyedCall } from '../../idempotency/call';
import { AnswerImportDto, AnswerImportQueryDto } from './answers/answer-import.dto';
import { AnswerImportService } from './answers/answer-import.service';
import { ImportQueryDto } from './stations/import-query.dto';
import { ImportDto } from './stations/import.dto';
import { StationImportService } from './stations/station-import.service';
import { PROGRESS_TYPE, sendRows } from './transfer/send-rows';
import { MAX_UPLOAD_BYTES, readUpload } from './transfer/upload';

const HOW_TO_SEND = `The body is the file, or a multipart form with the file and any of the
  parameters. With \`Accept: ${PROGRESS_TYPE}\` the status is 200 and the answer is the last line,
  after \`{progress}\` lines; a refusal is then a \`{problem}\` line.`;

// `_query` describes the parameters, which `readUpload` reads together with those of a form.
@ApiTags('Files')
@Controller('imports')
export class ImportsController {
  constructor(
    private readonly stations: StationImportService,
    private readonly answers: AnswerImportService,
  ) {}

  @Post()
  @Allow('admin', 'officer', 'operator')
  @RawBody(MAX_UPLOAD_BYTES)
  @ApiOperation({
    summary: 'Preview a CSV, XLSX, ODS or T/R 25-08 file, or lodge all its rows as one batch',
    description: `An operator's rows become drafts. ${HOW_TO_SEND}`,
  })
  @ApiOkResponse({
    type: ImportDto,
    description: 'A preview, or a file that was already imported.',
  })
  @ApiCreatedResponse({ type: ImportDto })
  async importStations(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Query() _query: ImportQueryDto,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const upload = await readUpload(reply.request, ImportQueryDto, call);
    await sendRows(reply, (watcher) => this.stations.run(caller, upload, watcher));
  }

  @Post('answers')
  @Allow('admin', 'officer')
  @RawBody(MAX_UPLOAD_BYTES)
  @ApiOperation({
    summary: 'Preview the answer file of a side by correspondence, or record its responses',
    description: `\`occurredOn\` is the day on which it was received. ${HOW_TO_SEND}`,
  })
  @ApiOkResponse({ type: AnswerImportDto, description: 'A preview, or nothing new to record.' })
  @ApiCreatedResponse({ type: AnswerImportDto })
  async importAnswers(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Query() _query: AnswerImportQueryDto,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const upload = await readUpload(reply.request, AnswerImportQueryDto, call);
    await sendRows(reply, () => this.answers.run(caller, upload));
  }
}
