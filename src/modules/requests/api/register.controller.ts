import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { AuthorityDto } from '../../agreement/authority';
import { Allow } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { type Page, pageOf } from '../../../platform/http/paging';
import { RequestFilters, RequestsQuery } from '../reading/request-filters';
import { RequestOnDayDto } from '../views/day-view';
import { EventDto } from '../views/event-view';
import type { Viewer } from '../views/request-view';
import { RequestDto } from '../views/request.dto';
import { Reading } from './call';
import {
  CountsDto,
  CountsQuery,
  EventsQuery,
  MOST_REFERENCES,
  NamesDto,
  WayDto,
} from './register.dto';
import { RegisterService } from './register.service';

@ApiTags('Register')
@Allow('admin', 'officer', 'operator')
@Controller('requests')
export class RegisterController {
  constructor(private readonly register: RegisterService) {}

  @Get()
  @ApiOperation({ summary: 'List requests' })
  @ApiOkResponse({ type: pageOf(RequestDto) })
  list(@Reading() viewer: Viewer, @Query() query: RequestsQuery): Promise<Page<RequestDto>> {
    return this.register.list(viewer, query);
  }

  @Get('counts')
  @ApiOperation({ summary: "Count requests by status, under the list's filters" })
  @ApiOkResponse({ type: CountsDto })
  count(@CurrentCaller() caller: Caller, @Query() query: CountsQuery): Promise<CountsDto> {
    return this.register.count(caller, query);
  }

  @Get('references')
  @ApiOperation({
    summary: `The references of all that the list's filters match, up to ${MOST_REFERENCES}`,
  })
  @ApiOkResponse({ type: NamesDto })
  references(@CurrentCaller() caller: Caller, @Query() query: RequestFilters): Promise<NamesDto> {
    return this.register.references(caller, query);
  }

  @Get('operators')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'The operators of either side that some request names' })
  @ApiOkResponse({ type: NamesDto })
  operators(): Promise<NamesDto> {
    return this.register.operators();
  }

  @Get('way')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: "How the caller's acts reach the other Administration now" })
  @ApiOkResponse({ type: WayDto })
  way(@CurrentCaller() caller: Caller): Promise<WayDto> {
    return this.register.way(caller);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Show a request, by its id or its reference' })
  @ApiOkResponse({ type: RequestDto })
  show(@Reading() viewer: Viewer, @Param('id') id: string): Promise<RequestDto> {
    return this.register.show(viewer, id);
  }

  @Get(':id/actions')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'What could be done on a given day, before an act is entered late' })
  @ApiOkResponse({ type: RequestOnDayDto })
  actions(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: AuthorityDto,
  ): Promise<RequestOnDayDto> {
    return this.register.showOnDay(caller, id, query);
  }

  @Get(':id/events')
  @ApiOperation({ summary: "List a request's events in the order of recording, 200 to a page" })
  @ApiOkResponse({ type: pageOf(EventDto) })
  events(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: EventsQuery,
  ): Promise<Page<EventDto>> {
    return this.register.events(caller, id, query);
  }

  @Get(':id/attachments/:attachmentId')
  @ApiOperation({ summary: 'Download an attachment' })
  @ApiProduces('application/octet-stream')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  async attachment(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('attachmentId') attachmentId: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.register.attachment(caller, id, attachmentId));
  }
}
