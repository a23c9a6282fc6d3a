import { CHARACTERISTICS, STATION_FIELDS } from '../../../../domain/stations/characteristics';

/** The fields that a file's headers name, and the required ones that they do not, as two lists. */
export type Coverage = Record<'recognised' | 'missing', string>;

// An omnidirectional antenna has no azimuth.
const MAY_BE_ABSENT = STATION_FIELDS.filter(
  (field) => CHARACTERISTICS[field].optional || field === 'azimuthDeg',
);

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
