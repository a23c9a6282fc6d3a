import { STATION_FIELDS, type StationField } from '../columns';

/** The fields that a file's headers name, and the required ones that they do not, as two lists. */
export type Coverage = Record<'recognised' | 'missing', string>;

const MAY_BE_ABSENT: StationField[] = [
  'azimuthDeg',
  'verticalPattern',
  'antennaHeightM',
  'emission',
  'remarks',
];

/** `supplied` are the fields that the user gives to every row. */
export function coverageOf(named: string[], supplied: string[] = []): Coverage {
  const present = new Set([...named, ...supplied, ...MAY_BE_ABSENT]);
  if (present.has('coordinates')) present.add('latitude').add('longitude');
  return {
    recognised: [...new Set(named)].join(', '),
    missing: STATION_FIELDS.filter((field) => !present.has(field)).join(', '),
  };
}

export function wordCoverage({ recognised, missing }: Coverage): string {
  return `Columns recognised: ${recognised || 'none'}. Missing: ${missing}.`;
}
