import {
  CHARACTERISTICS,
  STATION_FIELDS,
  type StationField,
} from '../../../src/domain/stations/characteristics';
import type { Station } from '../../../src/domain/stations/station';
import { currentLocale } from '../i18n/days';
import { readNumber } from '../i18n/numbers';
import { readCoordinate } from './coordinates';

/** A station as it is typed. */
export type StationValues = Record<StationField, string>;

/** A station's characteristics, or some of them, from the API. */
export type KnownStation = {
  [Name in StationField]?: (Station[Name] extends string ? string : Station[Name]) | null;
};

export function toValues(station: KnownStation): StationValues {
  const point = currentLocale() === 'en-GB' ? '.' : ',';
  const entries = STATION_FIELDS.map((name) => {
    const value = station[name] ?? '';
    return [name, typeof value === 'number' ? String(value).replace('.', point) : value];
  });
  return Object.fromEntries(entries) as StationValues;
}

function readField(name: StationField, text: string): unknown {
  if (name === 'latitude' || name === 'longitude') return readCoordinate(text, name) ?? text;
  if (CHARACTERISTICS[name].kind === 'number') return readNumber(text) ?? text;
  return name === 'name' || name === 'remarks' ? text : text.toUpperCase();
}

/** What the API is sent. Text that cannot be read goes as it is, for the server to refuse by name. */
export function readValues(values: StationValues): Partial<Record<StationField, unknown>> {
  const filled = STATION_FIELDS.filter((name) => values[name].trim() !== '');
  return Object.fromEntries(filled.map((name) => [name, readField(name, values[name].trim())]));
}
