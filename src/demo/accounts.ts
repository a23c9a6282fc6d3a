import type { Caller } from '../modules/accounts/caller';
import { SERVER } from '../modules/accounts/log/origin';
import { addUser } from '../modules/accounts/users/add-user';
import type { Transaction } from '../platform/database/sql';
import type { Country } from '../domain/procedure/parties';

/** Made-up operators. */
export const OPERATORS: Record<Country, string> = { FR: 'Adour Mobile', ES: 'Ebro Móvil' };

const NAMES = {
  FR: { officer: 'Agent ANFR', admin: 'Administrateur ANFR', operator: 'Ingénierie Adour Mobile' },
  ES: { officer: 'Técnico SETSI', admin: 'Administrador SETSI', operator: 'Ingeniería Ebro Móvil' },
};

export interface DemoSide {
  officer: Caller;
  operator: Caller;
}

export function officerEmail(side: Country): string {
  return emailOf('officer', side);
}

function emailOf(role: string, side: Country): string {
  return `${role}@${side.toLowerCase()}.demo.example`;
}

/** Adds one account of each role to a side, and returns those who act. */
export async function addDemoAccounts(tx: Transaction, administration: Country): Promise<DemoSide> {
  const add = (role: Caller['role'], operator?: string): Promise<Caller> =>
    addUser(tx, SERVER, {
      email: emailOf(role, administration),
      name: NAMES[administration][role],
      role,
      administration,
      operator,
    });
  await add('admin');
  return {
    operator: await add('operator', OPERATORS[administration]),
    officer: await add('officer'),
  };
}
