import type { ComboboxItem } from '@mantine/core';
import i18next from 'i18next';
import { STATION_FIELDS } from '../../../../src/domain/stations/characteristics';
import type { Schemas } from '../../api/client';
import { fieldLabel } from '../upload/issues';

export type Column = Schemas['ImportColumnDto'];

/** What a column shows while it looks like a part of a value and the user has not decided. */
export const UNDECIDED = '?';

const POWER_UNITS = ['dBW', 'dBm', 'W', 'kW'];

/** The other ways to read a field: a header that the server knows for each, and the key of its label. */
const VARIANTS: Record<string, Record<string, string> | undefined> = {
  latitude: {
    'latitude (decimal)': 'decimal',
    'latitude (DMS)': 'dms',
    'latitude minutes': 'minutes',
    'latitude seconds': 'seconds',
    'latitude hemisphere': 'hemisphere',
  },
  longitude: {
    'longitude (decimal)': 'decimal',
    'longitude (DMS)': 'dms',
    'longitude east': 'east',
    'longitude west': 'west',
    'longitude minutes': 'minutes',
    'longitude seconds': 'seconds',
    'longitude hemisphere': 'hemisphere',
  },
  erpDbw: { 'erp unit': 'unit' },
  frequencyMhz: { 'frequency unit': 'unit' },
  coverageRadiusKm: { 'radius unit': 'unit' },
  tiltDeg: { uptilt: 'uptilt', downtilt: 'downtilt' },
};

/** The choice that stands for the way in which a column is read. */
export function targetOf({ field, unit, part, chosen, inDoubt }: Column): string {
  if (!field) return inDoubt ? UNDECIDED : '';
  const words = unit?.split(' ') ?? [];
  const [variant] =
    Object.entries(VARIANTS[field] ?? {}).find(
      ([target, key]) => target === chosen || (part ? key === part : words.includes(key)),
    ) ?? [];
  if (variant || field !== 'erpDbw') return variant ?? field;
  const name = POWER_UNITS.find((each) => words.includes(each)) ?? 'dBW';
  return `${words.includes('eirp') ? 'eirp' : 'erp'} (${name})`;
}

export function targetChoices(): ComboboxItem[] {
  const { t } = i18next;
  // A power is chosen with its unit and its reference, since a wrong one is off by decibels.
  const powers = ['erp', 'eirp'].flatMap((kind) =>
    POWER_UNITS.map((unit) => ({
      value: `${kind} (${unit})`,
      label: t(`imports.columns.${kind}`, { unit }),
    })),
  );
  const choices = [...STATION_FIELDS, 'coordinates', 'operator', 'reference'].flatMap((field) => [
    ...(field === 'erpDbw' ? powers : [{ value: field, label: fieldLabel(field) }]),
    ...Object.entries(VARIANTS[field] ?? {}).map(([value, key]) => ({
      value,
      label: t(`imports.columns.variants.${key}`, { field: fieldLabel(field) }),
    })),
  ]);
  return [{ value: '', label: t('imports.columns.notRead') }, ...choices];
}
