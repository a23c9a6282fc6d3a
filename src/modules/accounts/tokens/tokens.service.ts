import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import type { Page } from '../../../platform/http/paging';
import { invalid, notFound, Problem } from '../../../platform/problems/problem';
import type { Account } from '../caller';
import { AccountLogService } from '../log/account-log.service';
import type { Origin } from '../log/origin';
import { newSecret } from '../secret';
import type { CreatedTokenDto, NewTokenDto, TokenDto } from './token.dto';
import { type TokenCaller, TokensRepository } from '../storage/tokens.repository';

const MAX_TOKENS = 100;

/** Lets a secret scanner recognise a leaked token. */
const PREFIX = 'bidasoa_';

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

@Injectable()
export class TokensService {
  constructor(
    private readonly tokens: TokensRepository,
    private readonly database: Database,
    private readonly log: AccountLogService,
  ) {}

  callerOf(token: string): Promise<TokenCaller | undefined> {
    return this.tokens.use(token);
  }

  async list(userId: string): Promise<Page<TokenDto>> {
    return { items: (await this.tokens.allOf(userId)).map(toTokenDto), nextCursor: null };
  }

  /** `latest` is the expiry of the token with which this one is asked for, if there is one. */
  create(
    origin: Origin,
    owner: Account,
    wanted: NewTokenDto,
    latest: Date | null = null,
  ): Promise<CreatedTokenDto> {
    const { userId } = owner;
    const { name } = wanted;
    return this.database.transaction(async () => {
      const expiresAt = expiryOf(wanted.expiresAt ?? null, latest);
      if ((await this.tokens.allOf(userId)).length >= MAX_TOKENS) {
        throw new Problem(409, 'too-many-tokens', `A user has at most ${MAX_TOKENS} API tokens.`, {
          params: { max: MAX_TOKENS },
        });
      }
      const token = PREFIX + newSecret();
      const added = await this.tokens.add(token, { userId, name, expiresAt });
      await this.log.record(origin, 'token-created', owner, { name });
      return { ...toTokenDto(added), token };
    });
  }

  async revoke(origin: Origin, owner: Account, id: string): Promise<void> {
    const token = (await this.tokens.allOf(owner.userId)).find(
      (own) => own.id === id.toLowerCase(),
    );
    if (!token) throw notFound('token');
    await this.revokeEach(origin, owner, [token]);
  }

  async revokeAll(origin: Origin, owner: Account): Promise<void> {
    await this.revokeEach(origin, owner, await this.tokens.allOf(owner.userId));
  }

  /** For tokens that the server itself replaces, as the demo does at each start. Nothing is logged. */
  revokeNamed(userId: string, name: string): Promise<void> {
    return this.tokens.delete({ userId, name });
  }

  private revokeEach(origin: Origin, owner: Account, tokens: TokenDto[]): Promise<void> {
    return this.database.transaction(async () => {
      for (const { id, name } of tokens) {
        await this.tokens.delete({ id });
        await this.log.record(origin, 'token-revoked', owner, { name });
      }
    });
  }
}
