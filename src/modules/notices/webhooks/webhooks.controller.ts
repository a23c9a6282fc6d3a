import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import {
  ApiAcceptedResponse,
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Allow } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import { AddWebhookDto, WebhookDto, WebhookWithSecretDto } from './webhook.dto';
import { WebhooksService } from './webhooks.service';

@ApiTags('Webhooks')
@Allow('admin', 'operator')
@Controller('webhooks')
export class WebhooksController {
  constructor(private readonly webhooks: WebhooksService) {}

  @Get()
  @ApiOperation({ summary: 'List an operator’s webhooks, or all those of an admin’s side' })
  @ApiOkResponse({ type: pageOf(WebhookDto) })
  async list(@CurrentCaller() caller: Caller): Promise<Page<WebhookDto>> {
    return { items: await this.webhooks.list(caller), nextCursor: null };
  }

  @Post()
  @ApiOperation({ summary: 'Add a webhook for the caller’s Administration or operator' })
  @ApiCreatedResponse({ type: WebhookWithSecretDto })
  add(@CurrentCaller() caller: Caller, @Body() body: AddWebhookDto): Promise<WebhookWithSecretDto> {
    return this.webhooks.add(caller, body.url);
  }

  @Post(':id/secret')
  @ApiOperation({ summary: 'Renew the secret; the former one also signs for 24 hours' })
  @ApiCreatedResponse({ type: WebhookWithSecretDto })
  renewSecret(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
  ): Promise<WebhookWithSecretDto> {
    return this.webhooks.renewSecret(caller, id);
  }

  @Post(':id/test')
  @HttpCode(202)
  @ApiOperation({ summary: 'Queue a call of type webhook.test' })
  @ApiAcceptedResponse()
  test(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.webhooks.test(caller, id);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Remove a webhook' })
  @ApiNoContentResponse()
  remove(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.webhooks.remove(caller, id);
  }
}
