import type { Country } from '../../domain/procedure/parties';
import type { Seal } from '../seal/seal';

/** What every document says of where and when it was made. */
export interface Imprint {
  now: Date;
  sandbox: boolean;
  administrations: Record<Country, { name: string; email: string | null }>;
  /** Absent on a server without one. It may have expired since the start. */
  seal?: Seal;
}

/** A sandbox's files say so from their name on. */
export function filenameIn({ sandbox }: Pick<Imprint, 'sandbox'>, name: string): string {
  return sandbox ? `sandbox-${name}` : name;
}
