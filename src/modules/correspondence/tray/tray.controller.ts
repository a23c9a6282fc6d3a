import { Body, Controller, Get, HttpCode, Param, Post, Query, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { ApiFile } from '../../../platform/http/file-route';
import { type Page, pageOf } from '../../../platform/http/paging';
import { RawBody } from '../../../platform/http/raw-body';
import { Keyed, type KeyedCall } from '../../../platform/idempotency/call';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import {
  DismissDto,
  DropQuery,
  MarkRecordedDto,
  MessageDetailDto,
  MessageDto,
  MessageRequestDto,
  MessagesQuery,
} from './message.dto';
import { TrayService } from './tray.service';

/** More than a mail may have, so that one which is too large still waits in the tray. */
const MAX_DROPPED_BYTES = 64 * 1024 * 1024;

@ApiTags('Incoming mail')
@Allow('admin', 'officer')
@Controller('correspondence')
export class TrayController {
  constructor(private readonly tray: TrayService) {}

  @Post()
  @RawBody(MAX_DROPPED_BYTES)
  @ApiOperation({
    summary: 'Put a mail (.eml) in the tray, as if it had been read from the mailbox',
  })
  @ApiCreatedResponse({ type: MessageDetailDto })
  drop(
    @CurrentCaller() caller: Caller,
    @Query() { receivedOn }: DropQuery,
    @Body() file: Buffer,
  ): Promise<MessageDetailDto> {
    return this.tray.drop(caller, file, receivedOn);
  }

  @Get()
  @ApiOperation({ summary: 'List the mail that your side has received, newest first' })
  @ApiOkResponse({ type: pageOf(MessageDto) })
  list(@CurrentCaller() caller: Caller, @Query() query: MessagesQuery): Promise<Page<MessageDto>> {
    return this.tray.list(caller, query);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a message' })
  @ApiOkResponse({ type: MessageDetailDto })
  read(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<MessageDetailDto> {
    return this.tray.read(caller, id);
  }

  @Get(':id/requests')
  @ApiOperation({ summary: 'List the requests that a message matches or holds' })
  @ApiOkResponse({ type: pageOf(MessageRequestDto) })
  requests(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
  ): Promise<Page<MessageRequestDto>> {
    return this.tray.requestsOf(caller, id);
  }

  @Get(':id/source')
  @ApiOperation({ summary: 'Download the mail as it came' })
  @ApiFile('application/octet-stream')
  async source(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.tray.source(caller, id));
  }

  @Get(':id/parts/:number')
  @ApiOperation({ summary: 'Download one of its files, counted from 1' })
  @ApiFile('application/octet-stream')
  async part(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('number') number: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.tray.part(caller, id, Number(number)));
  }

  @Post(':id/recorded')
  @HttpCode(200)
  @ApiOperation({
    summary:
      'Say that all it says of some requests has been recorded, which lifts its hold on them',
  })
  @ApiOkResponse({ type: MessageDetailDto })
  markRecorded(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: MarkRecordedDto,
  ): Promise<MessageDetailDto> {
    return this.tray.markRecorded(caller, call, id, body);
  }

  @Post(':id/dismiss')
  @HttpCode(200)
  @ApiOperation({ summary: 'Dismiss a message with a reason, which lifts its hold' })
  @ApiOkResponse({ type: MessageDetailDto })
  dismiss(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Param('id') id: string,
    @Body() body: DismissDto,
  ): Promise<MessageDetailDto> {
    return this.tray.dismiss(caller, call, id, body);
  }
}
