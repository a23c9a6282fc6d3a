import { LessThan } from 'typeorm';
import type { Sql } from '../../../platform/database/sql';
import { SecondFactor } from './second-factor.entity';

const STEP_SECONDS = 30;
/** For a telephone whose clock is a little off, and for the time it takes to type. */
const TOLERANCE_SECONDS = 15;

/** `uri` is what the QR code holds. */
export async function newTotpSecret(email: string): Promise<{ secret: string; uri: string }> {
  const { generateSecret, generateURI } = await import('otplib');
  const secret = generateSecret();
  return { secret, uri: generateURI({ issuer: 'Bidasoa', label: email, secret }) };
}

/** Accepts a code once, and no older code after it. */
export async function useTotpCode(sql: Sql, factor: SecondFactor, code: string): Promise<boolean> {
  const token = code.replace(/\s/g, '');
  if (!/^\d{6}$/.test(token)) return false;
  const { verify } = await import('otplib');
  const { userId, secret } = factor;
  const epoch = Math.floor(Date.now() / 1000);
  const result = await verify({ secret, token, epoch, epochTolerance: TOLERANCE_SECONDS });
  if (!result.valid) return false;
  const lastStep = Math.floor(epoch / STEP_SECONDS) + result.delta;
  const unused = { userId, secret, lastStep: LessThan(lastStep) };
  const { affected } = await sql.manager.update(SecondFactor, unused, { lastStep });
  return affected === 1;
}
