import { Controller, Delete, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiProduces,
  ApiTags,
} from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Allow, Public, ROLES } from '../../../platform/http/access';
import { sendDownload } from '../../../platform/http/download';
import { AText } from '../../../platform/http/properties';
import { IsText } from '../../../platform/validation/decorators';
import { CalendarService } from './calendar.service';

export class CalendarFeedDto {
  @AText({ description: 'Works without a sign-in. It is shown only this once.' })
  url!: string;
}

export class CalendarFeedQuery {
  @IsText({ max: 100 })
  token!: string;
}

@ApiTags('Notices')
@Controller()
export class CalendarController {
  constructor(private readonly calendar: CalendarService) {}

  @Post('me/calendar')
  @Allow(...ROLES)
  @ApiOperation({ summary: 'Make the caller’s private calendar feed, in place of any earlier one' })
  @ApiCreatedResponse({ type: CalendarFeedDto })
  async issue(@CurrentCaller() caller: Caller): Promise<CalendarFeedDto> {
    return { url: await this.calendar.issue(caller) };
  }

  @Delete('me/calendar')
  @Allow(...ROLES)
  @HttpCode(204)
  @ApiOperation({ summary: 'Revoke the caller’s calendar feed' })
  @ApiNoContentResponse()
  revoke(@CurrentCaller() caller: Caller): Promise<void> {
    return this.calendar.revoke(caller);
  }

  @Get('calendar.ics')
  @Public()
  @ApiOperation({ summary: 'Read a calendar feed' })
  @ApiProduces('text/calendar')
  @ApiOkResponse({ schema: { type: 'string' } })
  async read(@Query() query: CalendarFeedQuery, @Res() reply: FastifyReply): Promise<void> {
    const body = await this.calendar.read(query.token);
    await sendDownload(reply, {
      filename: 'bidasoa.ics',
      type: 'text/calendar; charset=utf-8',
      body,
    });
  }
}
