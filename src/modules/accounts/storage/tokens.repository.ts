import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, Repository } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { type Caller, CALLER_COLUMNS } from '../caller';
import { digestOfSecret } from '../secret';
import { ApiToken } from './api-token.entity';

export interface TokenCaller extends Caller {
  tokenExpiresAt: Date | null;
  tokenCreatedAt: Date;
}

@Injectable()
export class TokensRepository {
  constructor(
    @InjectRepository(ApiToken) private readonly rows: Repository<ApiToken>,
    private readonly database: Database,
  ) {}

  allOf(userId: string): Promise<ApiToken[]> {
    return this.rows.find({ where: { userId }, order: { createdAt: 'DESC' } });
  }

  add(token: string, row: Pick<ApiToken, 'userId' | 'name' | 'expiresAt'>): Promise<ApiToken> {
    return this.rows.save({ ...row, digest: digestOfSecret(token), lastUsedAt: null });
  }

  async delete(where: FindOptionsWhere<ApiToken>): Promise<void> {
    await this.rows.delete(where);
  }

  /** The time of use is written at most once a minute, so that nearly every call only reads. */
  async use(token: string): Promise<TokenCaller | undefined> {
    const digest = digestOfSecret(token);
    const [found] = await this.database.query<TokenCaller & { justUsed: boolean | null }>(
      `SELECT ${CALLER_COLUMNS}, t.expires_at AS "tokenExpiresAt", t.created_at AS "tokenCreatedAt",
         t.last_used_at > now() - interval '1 minute' AS "justUsed"
       FROM api_tokens t JOIN users u ON u.id = t.user_id
       WHERE t.digest = $1 AND (t.expires_at IS NULL OR t.expires_at > now()) AND u.active`,
      [digest],
    );
    if (!found) return undefined;
    const { justUsed, ...caller } = found;
    if (!justUsed) await this.rows.update({ digest }, { lastUsedAt: () => 'now()' });
    return caller;
  }
}
