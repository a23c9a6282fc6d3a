export const COUNTRIES = ['FR', 'ES'] as const;

/** One of the two Administrations, named by its country. */
export type Country = (typeof COUNTRIES)[number];

export function neighbourOf(country: Country): Country {
  return country === 'FR' ? 'ES' : 'FR';
}
