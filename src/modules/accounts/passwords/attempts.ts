import type { Sql } from '../../../platform/database/sql';
import { Problem } from '../../../platform/problems/problem';
import { digestOfSecret } from '../secret';
import { SignInAttempt } from './sign-in-attempt.entity';

const FREE_TRIES = 5;

/** After the free tries, the wait doubles from 15 seconds up to 16 minutes. */
const NEXT_TRY_AT = `a.last_at + interval '15 seconds' * 2 ^ least(a.count - ${FREE_TRIES}, 6)`;
const FORGOTTEN = `a.last_at < now() - interval '1 day'`;

/**
 * Counts a try at the credentials of `email`, whether or not it has an account, or refuses it.
 * It is counted before it is checked, so that simultaneous guesses gain nothing. The key is a
 * digest because people do type their password into the address field.
 */
export async function countAttempt(sql: Sql, email: string): Promise<void> {
  const key = digestOfSecret(email);
  const counted = await sql.query(
    `INSERT INTO sign_in_attempts AS a (key, count, last_at) VALUES ($1, 1, now())
     ON CONFLICT (key) DO UPDATE
       SET count = CASE WHEN ${FORGOTTEN} THEN 1 ELSE a.count + 1 END, last_at = now()
       WHERE a.count < ${FREE_TRIES} OR ${NEXT_TRY_AT} <= now()
     RETURNING count`,
    [key],
  );
  if (counted.length > 0) return;

  const [wait] = await sql.query<{ seconds: number }>(
    `SELECT ceil(extract(epoch FROM ${NEXT_TRY_AT} - now()))::int AS seconds
     FROM sign_in_attempts a WHERE key = $1`,
    [key],
  );
  const seconds = Math.max(1, wait?.seconds ?? 1);
  throw new Problem(429, 'too-many-attempts', `Too many tries. Wait ${seconds} seconds.`, {
    params: { seconds },
    retryAfterSeconds: seconds,
  });
}

/** Takes back one try that was neither a guess nor a full success. */
export async function uncountAttempt(sql: Sql, email: string): Promise<void> {
  await sql.manager.decrement(SignInAttempt, { key: digestOfSecret(email) }, 'count', 1);
}

export async function clearAttempts(sql: Sql, email: string): Promise<void> {
  await sql.manager.delete(SignInAttempt, { key: digestOfSecret(email) });
}

export async function pruneAttempts(sql: Sql): Promise<void> {
  await sql.query(`DELETE FROM sign_in_attempts a WHERE ${FORGOTTEN}`);
}
