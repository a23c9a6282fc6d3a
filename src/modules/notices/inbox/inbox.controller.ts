import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Allow, ROLES } from '../../../platform/http/access';
import { Lang } from '../../../platform/http/lang';
import { type Page, pageOf } from '../../../platform/http/paging';
import type { Language } from '../../../domain/procedure/language';
import { GroupingQuery, InboxItemDto, InboxQuery, MarkInboxDto, UnreadCountDto } from './inbox.dto';
import { InboxService, MAX_UNREAD } from './inbox.service';

@ApiTags('Notices')
@Allow(...ROLES)
@Controller('inbox')
export class InboxController {
  constructor(private readonly inbox: InboxService) {}

  @Get()
  @ApiOperation({ summary: 'List the caller’s notices, newest first' })
  @ApiOkResponse({ type: pageOf(InboxItemDto) })
  list(
    @CurrentCaller() caller: Caller,
    @Query() query: InboxQuery,
    @Lang() language: Language,
  ): Promise<Page<InboxItemDto>> {
    return this.inbox.list(caller, query, language);
  }

  @Get('unread')
  @ApiOperation({ summary: `Count the caller’s unread notices, up to ${MAX_UNREAD}` })
  @ApiOkResponse({ type: UnreadCountDto })
  countUnread(
    @CurrentCaller() caller: Caller,
    @Query() query: GroupingQuery,
  ): Promise<UnreadCountDto> {
    return this.inbox.countUnread(caller, query);
  }

  @Post('read')
  @HttpCode(200)
  @ApiOperation({ summary: 'Mark notices as read or unread: all, unless a field narrows them' })
  @ApiOkResponse({ type: UnreadCountDto })
  mark(
    @CurrentCaller() caller: Caller,
    @Query() query: GroupingQuery,
    @Body() body: MarkInboxDto,
  ): Promise<UnreadCountDto> {
    return this.inbox.mark(caller, body, query);
  }
}
