import { Body, Controller, Delete, Get, HttpCode, Param, Post, Req } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow, ROLES } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin, type GuardedRequest } from '../current-caller';
import type { Origin } from '../log/origin';
import { CreatedTokenDto, NewTokenDto, TokenDto } from './token.dto';
import { TokensService } from './tokens.service';

@ApiTags('Your account')
@Allow(...ROLES)
@Controller('me/tokens')
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Get()
  @ApiOperation({ summary: 'Your API tokens, newest first' })
  @ApiOkResponse({ type: pageOf(TokenDto) })
  list(@CurrentCaller() { userId }: Caller): Promise<Page<TokenDto>> {
    return this.tokens.list(userId);
  }

  @Post()
  @ApiOperation({ summary: 'Create an API token that can do all that you can' })
  @ApiCreatedResponse({ type: CreatedTokenDto })
  create(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Req() { tokenExpiresAt }: GuardedRequest,
    @Body() wanted: NewTokenDto,
  ): Promise<CreatedTokenDto> {
    return this.tokens.create(origin, caller, wanted, tokenExpiresAt);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Revoke an API token' })
  revoke(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.tokens.revoke(origin, caller, id);
  }
}
