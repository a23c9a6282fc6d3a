import type { Transaction } from '../../../platform/database/sql';
import type { Role } from '../../../platform/http/access';
import { Problem } from '../../../platform/problems/problem';
import type { Language } from '../../../domain/procedure/language';
import type { Country } from '../../../domain/procedure/parties';
import { type Caller, CALLER_COLUMNS } from '../caller';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { checkOperatorFitsRole } from './operator-role';
import { findOrAddOperator } from '../operators/operators';

export interface NewUser {
  email: string;
  name: string;
  role: Role;
  administration: Country;
  /** The operator's name, for the role `operator` only. A new name creates the operator. */
  operator?: string;
  /** By default that of the Administration. */
  language?: Language;
}

const OWN_LANGUAGE = { FR: 'fr', ES: 'es' } as const;

export function normaliseEmail(email: string): string {
  return email.trim().toLowerCase();
}

export function emailTaken(email: string): Problem {
  return new Problem(409, 'email-taken', `There is already an account for ${email}.`, {
    params: { email },
  });
}

export async function addUser(tx: Transaction, origin: Origin, user: NewUser): Promise<Caller> {
  const { role, administration, language = OWN_LANGUAGE[administration] } = user;
  const email = normaliseEmail(user.email);
  checkOperatorFitsRole(role, user.operator !== undefined);
  const operator = user.operator
    ? await findOrAddOperator(tx, origin, administration, user.operator)
    : undefined;
  const [added] = await tx.query<Caller>(
    `INSERT INTO users AS u (email, name, role, administration, operator_id, language)
     VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT (email) DO NOTHING RETURNING ${CALLER_COLUMNS}`,
    [email, user.name.trim(), role, administration, operator?.id ?? null, language],
  );
  if (!added) throw emailTaken(email);
  const details = { name: added.name, role, ...(operator && { operator: operator.name }) };
  await record(tx, origin, 'user-added', added, details);
  return added;
}
