import type { Sql, Statement, Transaction } from '../../../platform/database/sql';
import { notFound, Problem } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import { type Account, type Caller, CALLER_COLUMNS } from '../caller';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { digestOfSecret, newSecret } from '../secret';
import { ApiToken } from './api-token.entity';

const MAX_TOKENS = 100;

/** Lets a secret scanner recognise a leaked token. */
const PREFIX = 'bidasoa_';

export interface NewToken {
  name: string;
  expiresAt?: Date | null;
}

/** The secret is known only here: the table keeps its digest. */
export async function createToken(
  tx: Transaction,
  origin: Origin,
  owner: Account,
  { name, expiresAt = null }: NewToken,
): Promise<ApiToken & { token: string }> {
  const { userId } = owner;
  if ((await tx.manager.countBy(ApiToken, { userId })) >= MAX_TOKENS) {
    throw new Problem(409, 'too-many-tokens', `A user has at most ${MAX_TOKENS} API tokens.`, {
      params: { max: MAX_TOKENS },
    });
  }
  const token = PREFIX + newSecret();
  const row = { userId, name, expiresAt, digest: digestOfSecret(token), lastUsedAt: null };
  const saved = await tx.manager.save(ApiToken, row);
  await record(tx, origin, 'token-created', owner, { name });
  return { ...saved, token };
}

export function tokensOf(sql: Sql, userId: string): Promise<ApiToken[]> {
  return sql.manager.find(ApiToken, { where: { userId }, order: { createdAt: 'DESC' } });
}

export async function revokeToken(
  tx: Transaction,
  origin: Origin,
  owner: Account,
  id: string,
): Promise<void> {
  const token = isId(id) && (await tx.manager.findOneBy(ApiToken, { id, userId: owner.userId }));
  if (!token) throw notFound('token');
  await tx.manager.delete(ApiToken, { id });
  await record(tx, origin, 'token-revoked', owner, { name: token.name });
}

export async function revokeTokensOf(
  tx: Transaction,
  origin: Origin,
  owner: Account,
): Promise<void> {
  for (const { id } of await tokensOf(tx, owner.userId)) await revokeToken(tx, origin, owner, id);
}

const CALLER_BY_TOKEN: Statement = {
  name: 'caller-by-token',
  text: `
    SELECT ${CALLER_COLUMNS}, t.expires_at AS "tokenExpiresAt",
      t.last_used_at > now() - interval '1 minute' AS "justUsed"
    FROM api_tokens t JOIN users u ON u.id = t.user_id
    WHERE t.digest = $1 AND (t.expires_at IS NULL OR t.expires_at > now()) AND u.active`,
};

export interface TokenCaller extends Caller {
  tokenExpiresAt: Date | null;
}

export async function callerByToken(sql: Sql, token: string): Promise<TokenCaller | undefined> {
  const digest = digestOfSecret(token);
  const [found] = await sql.query<TokenCaller & { justUsed: boolean | null }>(CALLER_BY_TOKEN, [
    digest,
  ]);
  if (!found) return undefined;
  const { justUsed, ...caller } = found;
  // The time of use is written once a minute, so that nearly every call only reads.
  if (!justUsed)
    await sql.query('UPDATE api_tokens SET last_used_at = now() WHERE digest = $1', [digest]);
  return caller;
}
