import type { Sql, Transaction } from '../../../platform/database/sql';
import { Problem } from '../../../platform/problems/problem';
import { cancelLinksOf, type IssuedLink, issueLink } from '../links/links';
import { type Origin, SERVER } from '../log/origin';
import { record } from '../log/record';
import { User } from './user.entity';

const HOURS = { invitation: 7 * 24, reset: 24, mailed: 1 };

/** An invitation for a user with no password yet, else a reset. Earlier links stop working. */
export async function issuePasswordLink(
  tx: Transaction,
  origin: Origin,
  publicUrl: string,
  userId: string,
): Promise<IssuedLink> {
  const user = await tx.manager.findOneByOrFail(User, { id: userId });
  if (!user.active) throw new Problem(409, 'user-deactivated', 'This account is deactivated.');
  const purpose = user.passwordHash === null ? 'invitation' : 'reset';
  await cancelLinksOf(tx, userId);
  await record(tx, origin, 'link-issued', user, { purpose });
  const { administration } = user;
  return issueLink(tx, publicUrl, { purpose, administration, userId, hours: HOURS[purpose] });
}

/**
 * A link to mail to a user who forgot their password; nothing if the account is deactivated.
 * Anybody can ask for one, so it cancels no other link.
 */
export async function issueMailedResetLink(
  sql: Sql,
  publicUrl: string,
  userId: string,
): Promise<IssuedLink | undefined> {
  const user = await sql.manager.findOneBy(User, { id: userId, active: true });
  if (!user) return undefined;
  await record(sql, SERVER, 'link-issued', user, { purpose: 'reset' });
  const { administration } = user;
  return issueLink(sql, publicUrl, {
    purpose: 'reset',
    administration,
    userId,
    hours: HOURS.mailed,
  });
}
