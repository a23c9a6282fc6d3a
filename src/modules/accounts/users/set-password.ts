import type { Transaction } from '../../../platform/database/sql';
import type { Account } from '../caller';
import { cancelLinksOf } from '../links/links';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { endSessionsOf } from '../sessions/sessions';
import { User } from './user.entity';

/** Whoever knew the former password, or holds a link, is shut out. API tokens stay. */
export async function setPassword(
  tx: Transaction,
  origin: Origin,
  user: Account,
  passwordHash: string,
): Promise<void> {
  await tx.manager.update(User, { id: user.userId }, { passwordHash });
  await endSessionsOf(tx, user.userId);
  await cancelLinksOf(tx, user.userId);
  await record(tx, origin, 'password-set', user);
}
