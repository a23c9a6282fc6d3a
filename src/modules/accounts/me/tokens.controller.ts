import { Body, Controller, Delete, Get, HttpCode, Param, Post, Req } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Database } from '../../../platform/database/database';
import { Allow, ROLES } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import { invalid } from '../../../platform/problems/problem';
import type { Caller } from '../caller';
import { CurrentCaller, CurrentOrigin, type GuardedRequest } from '../current-caller';
import type { Origin } from '../log/origin';
import { CreatedTokenDto, NewTokenDto, TokenDto } from '../tokens/token.dto';
import { createToken, revokeToken, tokensOf } from '../tokens/tokens';

function toTokenDto({ id, name, createdAt, expiresAt, lastUsedAt }: TokenDto): TokenDto {
  return { id, name, createdAt, expiresAt, lastUsedAt };
}

/** If a token could make a longer-lived one, its expiry would mean nothing. */
function expiryOf(asked: string | null, latest: Date | null): Date | null {
  if (asked === null) return latest;
  const expiry = new Date(asked);
  if (expiry <= new Date()) {
    throw invalid([{ field: 'expiresAt', code: 'expiry-past', message: 'must be in the future' }]);
  }
  return latest && latest < expiry ? latest : expiry;
}

@ApiTags('Your account')
@Allow(...ROLES)
@Controller('me/tokens')
export class TokensController {
  constructor(private readonly database: Database) {}

  @Get()
  @ApiOperation({ summary: 'Your API tokens, newest first' })
  @ApiOkResponse({ type: pageOf(TokenDto) })
  async list(@CurrentCaller() { userId }: Caller): Promise<Page<TokenDto>> {
    return { items: (await tokensOf(this.database, userId)).map(toTokenDto), nextCursor: null };
  }

  @Post()
  @ApiOperation({ summary: 'Create an API token that can do all that you can' })
  @ApiCreatedResponse({ type: CreatedTokenDto })
  async create(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Req() { tokenExpiresAt = null }: GuardedRequest,
    @Body() { name, expiresAt = null }: NewTokenDto,
  ): Promise<CreatedTokenDto> {
    const wanted = { name, expiresAt: expiryOf(expiresAt, tokenExpiresAt) };
    const made = await this.database.transaction((tx) => createToken(tx, origin, caller, wanted));
    return { ...toTokenDto(made), token: made.token };
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Revoke an API token' })
  revoke(
    @CurrentCaller() caller: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.database.transaction((tx) => revokeToken(tx, origin, caller, id));
  }
}
