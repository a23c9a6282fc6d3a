import type { Day } from '../procedure/calendar';
import type { Country } from '../procedure/parties';

export const POLARISATIONS = ['H', 'V', 'SR', 'SL', 'CR', 'CL', 'D', 'M'] as const;
export type Polarisation = (typeof POLARISATIONS)[number];

/** One carrier on one antenna: the characteristics a) to m) of Annex 3, checked and normalised. */
export interface Station {
  frequencyMhz: number;
  name: string;
  country: Country;
  latitude: number;
  longitude: number;
  effectiveHeightM: number;
  polarisation: Polarisation;
  /** Null for an omnidirectional antenna. */
  azimuthDeg: number | null;
  horizontalPattern: string;
  verticalPattern: string;
  erpDbw: number;
  coverageRadiusKm: number;
  serviceDate: Day;
  codeGroup: number;
  /** Negative downwards. */
  tiltDeg: number;
  antennaHeightM?: number;
  emission?: string;
  remarks?: string;
}
