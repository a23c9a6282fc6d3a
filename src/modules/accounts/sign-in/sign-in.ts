import { Logger } from '@nestjs/common';
import type { Database } from '../../../platform/database/database';
import type { Sql } from '../../../platform/database/sql';
import { Problem } from '../../../platform/problems/problem';
import type { LogDetails } from '../log/log-entry.entity';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { clearAttempts, countAttempt, uncountAttempt } from '../passwords/attempts';
import { passwordMatches } from '../passwords/password-hash';
import { useRecoveryCode } from '../second-factor/recovery-codes';
import { findSecondFactor } from '../second-factor/second-factor';
import { useTotpCode } from '../second-factor/totp';
import { openSession } from '../sessions/sessions';
import { normaliseEmail } from '../users/add-user';
import { User } from '../users/user.entity';
import type { SignInDto } from './sign-in.dto';

type Method = 'password' | 'second-factor' | 'recovery-code' | 'demo';

const logger = new Logger('SignIn');

/** The same for an unknown address, a deactivated account and a wrong password. */
function wrongCredentials(): Problem {
  return new Problem(401, 'wrong-credentials', 'The e-mail address or the password is wrong.');
}

async function recordFailure(
  sql: Sql,
  origin: Origin,
  user: User | null,
  details: LogDetails,
): Promise<void> {
  logger.warn({ msg: 'sign-in failed', address: origin.address, userId: user?.id, ...details });
  if (user) await record(sql, origin, 'sign-in-failed', user, details);
}

async function checkSecondFactor(
  sql: Sql,
  origin: Origin,
  user: User,
  code: string | undefined,
): Promise<Method> {
  const factor = await findSecondFactor(sql, user.id);
  if (!factor) return 'password';
  if (code === undefined) {
    // The count is not cleared, or whoever has the password could guess codes without end.
    await uncountAttempt(sql, user.email);
    throw new Problem(401, 'second-factor-required', 'Give the code from your authenticator.');
  }
  if (await useTotpCode(sql, factor, code)) return 'second-factor';
  if (await useRecoveryCode(sql, user.id, code)) return 'recovery-code';
  await recordFailure(sql, origin, user, { cause: 'code' });
  throw new Problem(401, 'wrong-code', 'This code is wrong, or has already been used.');
}

/** Opens a session for a user who has been recognised, and returns its secret. */
export function admit(
  database: Database,
  origin: Origin,
  user: User,
  method: Method,
): Promise<string> {
  return database.transaction(async (tx) => {
    // A password changed since it was checked must not be outlived by this session.
    const unchanged = await tx.query(
      `UPDATE users SET last_sign_in_at = now()
       WHERE id = $1 AND active AND password_hash IS NOT DISTINCT FROM $2 RETURNING id`,
      [user.id, user.passwordHash],
    );
    if (unchanged.length === 0) throw wrongCredentials();
    await clearAttempts(tx, user.email);
    await record(tx, { ...origin, actor: user.email }, 'signed-in', user, { method });
    return openSession(tx, user.id, origin.address);
  });
}

/** Returns the new session's secret. */
export async function signIn(database: Database, origin: Origin, sent: SignInDto): Promise<string> {
  const email = normaliseEmail(sent.email);
  await countAttempt(database, email);
  const user = await database.manager.findOneBy(User, { email });
  const matches = await passwordMatches(user?.passwordHash ?? null, sent.password);
  if (!user?.active || !matches) {
    const cause = user ? (matches ? 'deactivated' : 'password') : 'unknown-address';
    await recordFailure(database, origin, user, { cause });
    throw wrongCredentials();
  }
  return admit(database, origin, user, await checkSecondFactor(database, origin, user, sent.code));
}
