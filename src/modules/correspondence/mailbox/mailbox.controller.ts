import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { MailboxStatusService } from './mailbox-status.service';
import { MailboxDto } from './mailbox.dto';

@ApiTags('Incoming mail')
@Allow('admin', 'officer')
@Controller('mailbox')
export class MailboxController {
  constructor(private readonly status: MailboxStatusService) {}

  @Get()
  @ApiOperation({ summary: 'Say whether the mailbox is being read, and where replies go' })
  @ApiOkResponse({ type: MailboxDto })
  read(@CurrentCaller() { administration }: Caller): Promise<MailboxDto> {
    return this.status.of(administration);
  }
}
