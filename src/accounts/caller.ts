import type { Language } from '../procedure/language';
import type { Country } from '../procedure/parties';

export const ROLES = ['admin', 'officer', 'operator'] as const;
export type Role = (typeof ROLES)[number];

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
