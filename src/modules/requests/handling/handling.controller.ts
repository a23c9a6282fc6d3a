import { Body, Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { HandledDto, HandlerDto, HandlingDto } from './handling.dto';
import { HandlingService } from './handling.service';

@ApiTags('Register')
@Allow('admin', 'officer')
@Controller()
export class HandlingController {
  constructor(private readonly handling: HandlingService) {}

  @Get('handlers')
  @ApiOperation({ summary: 'The staff of your Administration, who may handle a request' })
  @ApiOkResponse({ type: pageOf(HandlerDto) })
  list(@CurrentCaller() caller: Caller): Promise<Page<HandlerDto>> {
    return this.handling.listHandlers(caller);
  }

  @Post('bulk/handling')
  @HttpCode(200)
  @ApiOperation({
    summary: 'Give requests a handler, or sort them into harmless and to be studied',
    description:
      'Only the staff of your Administration see this. It is no act, and changes no version.',
  })
  @ApiOkResponse({ type: HandledDto })
  set(@CurrentCaller() caller: Caller, @Body() body: HandlingDto): Promise<HandledDto> {
    return this.handling.set(caller, body);
  }
}
