import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import type { Caller } from '../caller';
import { CurrentCaller } from '../current-caller';
import { AccountLogService } from './account-log.service';
import { AccountLogEntryDto, AccountLogQuery } from './log-entry.dto';

@ApiTags('Users')
@Controller('account-log')
export class AccountLogController {
  constructor(private readonly log: AccountLogService) {}

  @Get()
  @Allow('admin')
  @ApiOperation({ summary: "Sign-ins and changes to your side's accounts, newest first" })
  @ApiOkResponse({ type: pageOf(AccountLogEntryDto) })
  list(
    @CurrentCaller() caller: Caller,
    @Query() query: AccountLogQuery,
  ): Promise<Page<AccountLogEntryDto>> {
    return this.log.list(caller.administration, query);
  }
}
