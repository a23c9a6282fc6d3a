import type { Database } from '../../../platform/database/database';
import type { Sql } from '../../../platform/database/sql';
import { lockAdministration } from '../administrations/administrations';
import type { AccountLink } from '../links/account-link.entity';
import { findLink, linkNotValid, useLink } from '../links/links';
import type { Origin } from '../log/origin';
import { clearAttempts } from '../passwords/attempts';
import { hashNewPassword } from '../passwords/password-policy';
import { findSecondFactor } from '../second-factor/second-factor';
import { addUser } from '../users/add-user';
import { setPassword } from '../users/set-password';
import { User } from '../users/user.entity';
import type { AccountLinkDto, FirstAdminDto, LinkPasswordDto } from './link.dto';

async function userOf(sql: Sql, { userId }: AccountLink): Promise<User> {
  const user = userId && (await sql.manager.findOneBy(User, { id: userId, active: true }));
  if (!user) throw linkNotValid();
  return user;
}

async function checkStillFirst(sql: Sql, { purpose, administration }: AccountLink): Promise<void> {
  const hasAdmin = await sql.manager.existsBy(User, {
    administration,
    role: 'admin',
    active: true,
  });
  if (purpose !== 'first-admin' || hasAdmin) throw linkNotValid();
}

export async function inspectLink(sql: Sql, secret: string): Promise<AccountLinkDto> {
  const link = await findLink(sql, secret);
  const { purpose, administration, userId } = link;
  if (userId) return { purpose, administration, email: (await userOf(sql, link)).email };
  await checkStillFirst(sql, link);
  return { purpose, administration, email: null };
}

/** Opens no session: signing in comes next, and asks for the second factor as ever. */
export async function choosePassword(
  database: Database,
  origin: Origin,
  { secret, password }: LinkPasswordDto,
): Promise<void> {
  const link = await findLink(database, secret);
  const user = await userOf(database, link);
  const hash = await hashNewPassword(password, user);
  await database.transaction(async (tx) => {
    // The user before the link, as everywhere: two links used at once would otherwise deadlock.
    await tx.query('SELECT FROM users WHERE id = $1 FOR NO KEY UPDATE', [user.id]);
    await useLink(tx, link);
    await setPassword(tx, origin, { ...user, userId: user.id }, hash);
    // With a second factor the count stays, or a stolen mailbox would buy guesses at the code.
    if (!(await findSecondFactor(tx, user.id))) await clearAttempts(tx, user.email);
  });
}

export async function createFirstAdmin(
  database: Database,
  origin: Origin,
  { secret, password, ...person }: FirstAdminDto,
): Promise<void> {
  const link = await findLink(database, secret);
  const { administration } = link;
  const hash = await hashNewPassword(password, person);
  await database.transaction(async (tx) => {
    await lockAdministration(tx, administration);
    await checkStillFirst(tx, link);
    await useLink(tx, link);
    const admin = await addUser(tx, origin, { ...person, role: 'admin', administration });
    await setPassword(tx, origin, admin, hash);
  });
}
