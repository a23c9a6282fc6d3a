import type { Sql, Transaction } from '../../../platform/database/sql';
import { invalid, Problem } from '../../../platform/problems/problem';
import type { Account } from '../caller';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { issueRecoveryCodes } from './recovery-codes';
import { SecondFactor } from './second-factor.entity';
import { newTotpSecret, useTotpCode } from './totp';

export function findSecondFactor(sql: Sql, userId: string): Promise<SecondFactor | null> {
  return sql.manager.findOneBy(SecondFactor, { userId, confirmed: true });
}

function noSecondFactor(): Problem {
  return new Problem(409, 'no-second-factor', 'This account has no second factor.');
}

/** Nothing changes for the user until a code made from the new secret is confirmed. */
export async function beginSecondFactor(
  sql: Sql,
  { userId, email }: Account,
): Promise<{ secret: string; uri: string }> {
  const totp = await newTotpSecret(email);
  const begun = await sql.query(
    `INSERT INTO second_factors AS f (user_id, secret) VALUES ($1, $2)
     ON CONFLICT (user_id) DO UPDATE SET secret = $2 WHERE NOT f.confirmed RETURNING user_id`,
    [userId, totp.secret],
  );
  if (begun.length > 0) return totp;
  const detail = 'This account already has a second factor. Remove it first.';
  throw new Problem(409, 'second-factor-exists', detail);
}

/** Returns the recovery codes. */
export async function confirmSecondFactor(
  tx: Transaction,
  origin: Origin,
  account: Account,
  code: string,
): Promise<string[]> {
  const { userId } = account;
  const factor = await tx.manager.findOneBy(SecondFactor, { userId, confirmed: false });
  if (!factor) throw new Problem(409, 'second-factor-not-begun', 'No set-up is under way.');
  if (!(await useTotpCode(tx, factor, code))) {
    throw invalid([{ field: 'code', code: 'wrong-code', message: 'is not the current code' }]);
  }
  await tx.manager.update(SecondFactor, { userId }, { confirmed: true });
  await record(tx, origin, 'second-factor-enabled', account);
  return issueRecoveryCodes(tx, userId);
}

export async function renewRecoveryCodes(
  tx: Transaction,
  origin: Origin,
  account: Account,
): Promise<string[]> {
  if (!(await findSecondFactor(tx, account.userId))) throw noSecondFactor();
  await record(tx, origin, 'recovery-codes-renewed', account);
  return issueRecoveryCodes(tx, account.userId);
}

export async function removeSecondFactor(
  tx: Transaction,
  origin: Origin,
  account: Account,
): Promise<void> {
  const { userId } = account;
  const { affected } = await tx.manager.delete(SecondFactor, { userId, confirmed: true });
  if (!affected) throw noSecondFactor();
  await record(tx, origin, 'second-factor-removed', account);
}
