import { Not } from 'typeorm';
import type { Sql, Statement } from '../../../platform/database/sql';
import { type Caller, CALLER_COLUMNS } from '../caller';
import { digestOfSecret, newSecret } from '../secret';
import { Session } from './session.entity';

/** Whether the row `s` is still good: used within the hour, and opened within twelve. */
const LIVE = `(s.last_seen_at > now() - interval '1 hour'
  AND s.created_at > now() - interval '12 hours')`;

export interface SessionCaller extends Caller {
  sessionId: string;
  /** The Administration requires a second factor, and this user has none yet. */
  lacksSecondFactor: boolean;
}

const CALLER_BY_SESSION: Statement = {
  name: 'caller-by-session',
  text: `
    WITH seen AS (
      UPDATE sessions s SET last_seen_at = now()
      WHERE $2 AND s.digest = $1 AND ${LIVE} AND s.last_seen_at < now() - interval '1 minute')
    SELECT ${CALLER_COLUMNS}, s.id AS "sessionId",
      a.require_second_factor AND f.user_id IS NULL AS "lacksSecondFactor"
    FROM sessions s
    JOIN users u ON u.id = s.user_id
    JOIN administrations a ON a.code = u.administration
    LEFT JOIN second_factors f ON f.user_id = u.id AND f.confirmed
    WHERE s.digest = $1 AND ${LIVE} AND u.active`,
};

export async function callerBySession(
  sql: Sql,
  secret: string,
  isActivity: boolean,
): Promise<SessionCaller | undefined> {
  const [found] = await sql.query<SessionCaller>(CALLER_BY_SESSION, [
    digestOfSecret(secret),
    isActivity,
  ]);
  return found;
}

/** Returns the cookie's value. */
export async function openSession(
  sql: Sql,
  userId: string,
  address: string | null,
): Promise<string> {
  const secret = newSecret();
  await sql.manager.insert(Session, { userId, address, digest: digestOfSecret(secret) });
  return secret;
}

export function sessionsOf(sql: Sql, userId: string): Promise<Session[]> {
  return sql.manager
    .createQueryBuilder(Session, 's')
    .where({ userId })
    .andWhere(LIVE)
    .orderBy('s.createdAt', 'DESC')
    .getMany();
}

export async function endSession(sql: Sql, secret: string): Promise<void> {
  await sql.manager.delete(Session, { digest: digestOfSecret(secret) });
}

export async function endSessionsOf(sql: Sql, userId: string, exceptId?: string): Promise<void> {
  await sql.manager.delete(Session, exceptId ? { userId, id: Not(exceptId) } : { userId });
}

export async function pruneSessions(sql: Sql): Promise<void> {
  await sql.query(`DELETE FROM sessions s WHERE NOT ${LIVE}`);
}
