import type { Station } from '../../../src/domain/stations/station';

export type FieldName = keyof Station;

interface Field {
  /** Its letter in Annex 3. */
  letter?: string;
  /** Set for a number; empty if it has no unit. */
  unit?: string;
  optional?: boolean;
}

/** The characteristics, in the order of Annex 3. */
export const FIELDS: Record<FieldName, Field> = {
  frequencyMhz: { letter: 'a', unit: 'MHz' },
  name: { letter: 'b' },
  country: { letter: 'c' },
  latitude: { letter: 'd', unit: '°' },
  longitude: { letter: 'd', unit: '°' },
  effectiveHeightM: { letter: 'e', unit: 'm' },
  polarisation: { letter: 'f' },
  azimuthDeg: { letter: 'g', unit: '°' },
  horizontalPattern: { letter: 'h' },
  verticalPattern: { letter: 'h', optional: true },
  erpDbw: { letter: 'i', unit: 'dBW' },
  coverageRadiusKm: { letter: 'j', unit: 'km' },
  serviceDate: { letter: 'k' },
  codeGroup: { letter: 'l', unit: '' },
  tiltDeg: { letter: 'm', unit: '°' },
  antennaHeightM: { unit: 'm', optional: true },
  emission: { optional: true },
  remarks: { optional: true },
};

export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];
