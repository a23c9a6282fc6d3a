import type { Country } from '../domain/procedure/parties';
import type { Caller } from '../modules/accounts/caller';
import type { NewUser } from '../modules/accounts/user.dto';

/** Made-up operators. */
export const OPERATORS: Record<Country, string> = { FR: 'Adour Mobile', ES: 'Ebro Móvil' };

const NAMES = {
  FR: { officer: 'Agent ANFR', admin: 'Administrateur ANFR', operator: 'Ingénierie Adour Mobile' },
  ES: { officer: 'Técnico SETSI', admin: 'Administrador SETSI', operator: 'Ingeniería Ebro Móvil' },
};

export function demoAccount(administration: Country, role: Caller['role']): NewUser {
  return {
    email: `${role}@${administration.toLowerCase()}.demo.example`,
    name: NAMES[administration][role],
    role,
    administration,
    operator: role === 'operator' ? OPERATORS[administration] : undefined,
  };
}
