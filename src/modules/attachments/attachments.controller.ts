import { Body, Controller, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../platform/http/access';
import { RawBody } from '../../platform/http/raw-body';
import { Keyed, type KeyedCall } from '../../platform/idempotency/call';
import type { Caller } from '../accounts/caller';
import { CurrentCaller } from '../accounts/current-caller';
import { AttachmentDto, UploadQuery } from './attachment.dto';
import { AttachmentsService, MAX_ATTACHMENT_BYTES } from './attachments.service';

@ApiTags('Acts')
@Allow('admin', 'officer')
@Controller('attachments')
export class AttachmentsController {
  constructor(private readonly attachments: AttachmentsService) {}

  @Post()
  @RawBody(MAX_ATTACHMENT_BYTES)
  @ApiOperation({ summary: "Upload a file, to be named in an act's `attachments` within 7 days" })
  @ApiCreatedResponse({ type: AttachmentDto })
  upload(
    @CurrentCaller() caller: Caller,
    @Keyed() call: KeyedCall | null,
    @Query() { filename }: UploadQuery,
    @Body() file: Buffer,
  ): Promise<AttachmentDto> {
    return this.attachments.upload(caller, call, filename, file);
  }
}
