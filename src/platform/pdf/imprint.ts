import type { Country } from '../../domain/procedure/parties';

/** What every document says of where and when it was made. */
export interface Imprint {
  now: Date;
  sandbox: boolean;
  administrations: Record<Country, { name: string; email: string | null }>;
}
