import type { Role } from '../../platform/http/access';
import type { Language } from '../../domain/procedure/language';
import type { Country } from '../../domain/procedure/parties';

/** The signed-in user behind a call. */
export interface Caller {
  userId: string;
  name: string;
  email: string;
  role: Role;
  administration: Country;
  /** Set for the role `operator` only. */
  operatorId: string | null;
  language: Language;
}

/** Names the roles, so that one added later sees nothing of the Administrations' own by default. */
export function isStaff({ role }: Pick<Caller, 'role'>): boolean {
  return role === 'admin' || role === 'officer';
}

/** Enough of a user to change its credentials and to log that. */
export type Account = Pick<Caller, 'userId' | 'email' | 'administration'>;

/** The columns of a `Caller`, from `users u`. */
export const CALLER_COLUMNS = `u.id AS "userId", u.name, u.email, u.role, u.administration,
  u.operator_id AS "operatorId", u.language`;

/**
 * Whether the password of `users u` is of no use. Operators are not in the directory of `a`. A user
 * whose required second factor is the provider's alone could otherwise set up another with a password.
 */
export const MUST_USE_PROVIDER = `(u.role <> 'operator' AND (a.require_single_sign_on
  OR a.require_second_factor AND EXISTS (SELECT FROM provider_accounts WHERE user_id = u.id)
    AND NOT EXISTS (SELECT FROM second_factors WHERE user_id = u.id AND confirmed)))`;
