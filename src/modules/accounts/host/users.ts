import type { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { IsOneOf } from '../../../platform/validation/decorators';
import type { IssuedLink } from '../links/links';
import { COMMAND_LINE } from '../log/origin';
import { clearAttempts } from '../passwords/attempts';
import { findSecondFactor, removeSecondFactor } from '../second-factor/second-factor';
import { createToken } from '../tokens/tokens';
import { addUser, type NewUser, normaliseEmail } from '../users/add-user';
import { checkOperatorFitsRole } from '../users/operator-role';
import { issuePasswordLink } from '../users/password-links';
import { NewUserDto } from '../users/user-input.dto';
import { User } from '../users/user.entity';
import { readOptions } from './read-options';

/** Whoever runs the server may add a user to either side. */
class UserOptions extends NewUserDto {
  @IsOneOf(COUNTRIES)
  administration!: Country;
}

export function readNewUser(options: object): NewUser {
  const user = readOptions(UserOptions, options);
  checkOperatorFitsRole(user.role, user.operator !== undefined);
  return user;
}

export function addUserWithToken(database: Database, user: NewUser): Promise<string> {
  return database.transaction(async (tx) => {
    const added = await addUser(tx, COMMAND_LINE, user);
    return (await createToken(tx, COMMAND_LINE, added, { name: 'bidasoa user add' })).token;
  });
}

export function inviteUser(database: Database, url: string, user: NewUser): Promise<IssuedLink> {
  return database.transaction(async (tx) => {
    const { userId } = await addUser(tx, COMMAND_LINE, user);
    return issuePasswordLink(tx, COMMAND_LINE, url, userId);
  });
}

/** The way back in for a side whose only admin is locked out. */
export function resetUser(
  database: Database,
  url: string,
  options: { email: string; removeSecondFactor?: boolean },
): Promise<IssuedLink> {
  return database.transaction(async (tx) => {
    const email = normaliseEmail(options.email);
    const user = await tx.manager.findOneBy(User, { email });
    if (!user) throw new Problem(404, 'not-found', `There is no account for ${email}.`);
    if (options.removeSecondFactor && (await findSecondFactor(tx, user.id))) {
      await removeSecondFactor(tx, COMMAND_LINE, { ...user, userId: user.id });
    }
    await clearAttempts(tx, email);
    return issuePasswordLink(tx, COMMAND_LINE, url, user.id);
  });
}
