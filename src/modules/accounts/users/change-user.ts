import { QueryFailedError } from 'typeorm';
import type { Transaction } from '../../../platform/database/sql';
import { Problem } from '../../../platform/problems/problem';
import type { Country } from '../../../domain/procedure/parties';
import { lockAdministration } from '../administrations/administrations';
import { cancelLinksOf } from '../links/links';
import { changesTo } from '../log/changes';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { findOrAddOperator } from '../operators/operators';
import { endSessionsOf } from '../sessions/sessions';
import { revokeTokensOf } from '../tokens/tokens';
import { emailTaken, normaliseEmail } from './add-user';
import { checkOperatorFitsRole } from './operator-role';
import { readUser } from './read-users';
import type { ChangeUserDto } from './user-input.dto';
import type { UserDto } from './user.dto';
import { User } from './user.entity';

const UNIQUE_VIOLATION = '23505';

/** One who was only invited does not count: the invitation may never be accepted. */
async function checkAnotherAdminRemains(tx: Transaction, leaving: UserDto): Promise<void> {
  const others = await tx.query(
    `SELECT FROM users u
     WHERE administration = $1 AND id <> $2 AND role = 'admin' AND active
       AND (password_hash IS NOT NULL OR EXISTS (
         SELECT FROM api_tokens WHERE user_id = u.id AND (expires_at IS NULL OR expires_at > now())))`,
    [leaving.administration, leaving.id],
  );
  if (others.length > 0) return;
  const detail = 'This is the last admin who can sign in. Make another user an admin first.';
  throw new Problem(409, 'last-admin', detail);
}

export async function changeUser(
  tx: Transaction,
  origin: Origin,
  side: Country,
  id: string,
  change: ChangeUserDto,
): Promise<UserDto> {
  // Without the lock, two admins could each remove the other at the same moment.
  await lockAdministration(tx, side);
  const user = await readUser(tx, side, id);
  const { role = user.role, active = user.active, language = user.language } = change;
  if (user.role === 'admin' && user.active && !(role === 'admin' && active)) {
    await checkAnotherAdminRemains(tx, user);
  }

  const operatorName = change.operator ?? (role === 'operator' ? user.operator : null);
  checkOperatorFitsRole(role, operatorName !== null);
  const operator = operatorName ? await findOrAddOperator(tx, origin, side, operatorName) : null;
  const email = normaliseEmail(change.email ?? user.email);
  const fields = { email, name: change.name?.trim() ?? user.name, role, active, language };
  try {
    await tx.manager.update(User, { id }, { ...fields, operatorId: operator?.id ?? null });
  } catch (error) {
    const taken = error instanceof QueryFailedError && error.driverError.code === UNIQUE_VIOLATION;
    throw taken ? emailTaken(email) : error;
  }

  // A change of language is nobody else's business.
  const { language: _, ...changes } = changesTo(user, {
    ...fields,
    operator: operator?.name ?? null,
  });
  const about = { email, administration: side };
  if (Object.keys(changes).length > 0) await record(tx, origin, 'user-changed', about, changes);
  if (!active || email !== user.email) await cancelLinksOf(tx, id);
  if (!active) {
    await endSessionsOf(tx, id);
    await revokeTokensOf(tx, origin, { ...about, userId: id });
  }
  return readUser(tx, side, id);
}
