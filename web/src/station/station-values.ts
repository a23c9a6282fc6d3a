import type { Station } from '../../../src/domain/stations/station';
import { currentLocale } from '../i18n/days';
import { readNumber } from '../i18n/numbers';
import { readCoordinate } from './coordinates';
import { FIELD_NAMES, FIELDS, type FieldName } from './fields';

/** A station as it is typed. */
export type StationValues = Record<FieldName, string>;

/** A station's characteristics, or some of them, from the API. */
export type KnownStation = {
  [Name in FieldName]?: (Station[Name] extends string ? string : Station[Name]) | null;
};

export function toValues(station: KnownStation): StationValues {
  const point = currentLocale() === 'en-GB' ? '.' : ',';
  const entries = FIELD_NAMES.map((name) => {
    const value = station[name] ?? '';
    return [name, typeof value === 'number' ? String(value).replace('.', point) : value];
  });
  return Object.fromEntries(entries) as StationValues;
}

function readField(name: FieldName, text: string): unknown {
  if (name === 'latitude' || name === 'longitude') return readCoordinate(text, name) ?? text;
  if (FIELDS[name].unit !== undefined) return readNumber(text) ?? text;
  return name === 'name' || name === 'remarks' ? text : text.toUpperCase();
}

/** What the API is sent. Text that cannot be read goes as it is, for the server to refuse by name. */
export function readValues(values: StationValues): Partial<Record<FieldName, unknown>> {
  const filled = FIELD_NAMES.filter((name) => values[name].trim() !== '');
  return Object.fromEntries(filled.map((name) => [name, readField(name, values[name].trim())]));
}
