import type { StationField } from './characteristics';
import { sameCarrierKey } from './same-station';
import type { Station } from './station';

export const NEEDED_IN_A_LIST = ['name', 'latitude', 'longitude', 'frequencyMhz'] as const;

/** The other characteristics say how a station radiates, and here it is the one that suffers. */
export const KEPT_IN_A_LIST: readonly StationField[] = [
  ...NEEDED_IN_A_LIST,
  'country',
  'azimuthDeg',
  'codeGroup',
];

/** A station in an Administration's list of its own. What the list does not say is absent. */
export type ListedStation = Pick<Station, (typeof NEEDED_IN_A_LIST)[number] | 'country'> &
  Partial<Pick<Station, 'azimuthDeg' | 'codeGroup'>>;

/** The `sameCarrierKey` of a request for the same station, in which the polarisation plays no part. */
export function carrierKeyOf({ azimuthDeg = null, ...rest }: ListedStation): string {
  return sameCarrierKey({ ...rest, azimuthDeg, polarisation: 'V' } as Station);
}
