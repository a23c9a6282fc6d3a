import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiParam, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { LETTER_TYPES } from '../../../domain/procedure/events';
import { Allow } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { ApiFile } from '../../../platform/http/file-route';
import { type Page, pageOf } from '../../../platform/http/paging';
import { PDF_TYPE } from '../../../platform/pdf/threads';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { FORM_TYPE } from '../writing/form/header';
import { LetterDto, LetterQuery, LetterToPostDto } from './letter.dto';
import { LettersService } from './letters.service';

@ApiTags('Letters')
@Controller()
export class LettersController {
  constructor(private readonly letters: LettersService) {}

  @Get('letters')
  @Allow('admin', 'officer')
  @ApiOperation({
    summary:
      'The letters that have yet to be dispatched, on the oldest 1,000 requests that have one',
  })
  @ApiOkResponse({ type: pageOf(LetterToPostDto) })
  toPost(@CurrentCaller() caller: Caller): Promise<Page<LetterToPostDto>> {
    return this.letters.toPost(caller);
  }

  @Get('letters/:type')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'One of those letters, dated today, or its T/R 25-08 file' })
  @ApiParam({ name: 'type', enum: LETTER_TYPES })
  @ApiFile(PDF_TYPE, FORM_TYPE)
  async printToPost(
    @CurrentCaller() caller: Caller,
    @Param('type') type: string,
    @Query() query: LetterQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.letters.file(caller, 'to-post', type, query));
  }

  @Get('requests/:id/letters')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: "The caller's Administration's formal letters on a request" })
  @ApiOkResponse({ type: pageOf(LetterDto) })
  ofRequest(
    @CurrentCaller() caller: Caller,
    @Param('id') request: string,
  ): Promise<Page<LetterDto>> {
    return this.letters.list(caller, { request });
  }

  @Get('requests/:id/letters/:type')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'A letter on a request, or its T/R 25-08 file' })
  @ApiParam({ name: 'type', enum: LETTER_TYPES })
  @ApiFile(PDF_TYPE, FORM_TYPE)
  async onRequest(
    @CurrentCaller() caller: Caller,
    @Param('id') request: string,
    @Param('type') type: string,
    @Query() query: LetterQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.letters.file(caller, { request }, type, query));
  }

  @Get('batches/:id/letters')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: "The caller's Administration's formal letters on a batch" })
  @ApiOkResponse({ type: pageOf(LetterDto) })
  ofBatch(@CurrentCaller() caller: Caller, @Param('id') batch: string): Promise<Page<LetterDto>> {
    return this.letters.list(caller, { batch });
  }

  @Get('batches/:id/letters/:type')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'A letter on a batch, or its T/R 25-08 file' })
  @ApiParam({ name: 'type', enum: LETTER_TYPES })
  @ApiFile(PDF_TYPE, FORM_TYPE)
  async onBatch(
    @CurrentCaller() caller: Caller,
    @Param('id') batch: string,
    @Param('type') type: string,
    @Query() query: LetterQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.letters.file(caller, { batch }, type, query));
  }
}
