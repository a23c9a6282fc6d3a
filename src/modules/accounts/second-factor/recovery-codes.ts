import { randomInt } from 'node:crypto';
import type { Sql } from '../../../platform/database/sql';
import { digestOfSecret } from '../secret';
import { SecondFactor } from './second-factor.entity';

/** No `i`, `l`, `o` or `u`: the codes are copied from paper. */
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

function several<T>(length: number, make: () => T): T[] {
  return Array.from({ length }, make);
}

/** 140 bits, enough for a fast hash to protect it. */
function newCode(): string {
  const group = (): string => several(7, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return several(4, group).join('-');
}

function digestOfCode(code: string): string {
  return digestOfSecret(code.toLowerCase().replace(/[\s-]/g, ''));
}

/** Replaces all earlier codes. */
export async function issueRecoveryCodes(sql: Sql, userId: string): Promise<string[]> {
  const codes = several(10, newCode);
  await sql.manager.update(SecondFactor, { userId }, { recoveryDigests: codes.map(digestOfCode) });
  return codes;
}

export async function useRecoveryCode(sql: Sql, userId: string, code: string): Promise<boolean> {
  const used = await sql.query(
    `UPDATE second_factors SET recovery_digests = array_remove(recovery_digests, $2)
     WHERE user_id = $1 AND $2 = ANY (recovery_digests) RETURNING user_id`,
    [userId, digestOfCode(code)],
  );
  return used.length > 0;
}
