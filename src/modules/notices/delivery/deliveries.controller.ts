import { Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Allow } from '../../../platform/http/access';
import { Lang } from '../../../platform/http/lang';
import { type Page, pageOf, PageQuery } from '../../../platform/http/paging';
import type { Language } from '../../../domain/procedure/language';
import { DeliveriesService } from './deliveries.service';
import { DeliveryDto, ResentDto } from './delivery.dto';

@ApiTags('Notices')
@Controller()
export class DeliveriesController {
  constructor(private readonly deliveries: DeliveriesService) {}

  @Get('requests/:id/mails')
  @Allow('admin', 'officer')
  @ApiOperation({ summary: 'List a request’s formal letters and its mails to official mailboxes' })
  @ApiOkResponse({ type: pageOf(DeliveryDto) })
  mailsOf(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Lang() language: Language,
  ): Promise<Page<DeliveryDto>> {
    return this.deliveries.mailsOf(caller, id, language);
  }

  @Get('deliveries/failures')
  @Allow('admin', 'operator')
  @ApiOperation({
    summary: 'List what has not got through: to an admin’s side, or an operator’s webhooks',
  })
  @ApiOkResponse({ type: pageOf(DeliveryDto) })
  failures(
    @CurrentCaller() caller: Caller,
    @Query() query: PageQuery,
    @Lang() language: Language,
  ): Promise<Page<DeliveryDto>> {
    return this.deliveries.failures(caller, query, language);
  }

  @Post('deliveries/resend')
  @Allow('admin', 'operator')
  @HttpCode(200)
  @ApiOperation({ summary: 'Try all of those again now' })
  @ApiOkResponse({ type: ResentDto })
  resendAll(@CurrentCaller() caller: Caller): Promise<ResentDto> {
    return this.deliveries.resendAll(caller);
  }

  @Post('deliveries/:id/resend')
  @Allow('admin', 'operator')
  @HttpCode(200)
  @ApiOperation({ summary: 'Try one of those again now. No legal date moves' })
  @ApiOkResponse({ type: ResentDto })
  resend(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<ResentDto> {
    return this.deliveries.resend(caller, id);
  }
}
