import { byField, type Unit } from '../../../../domain/stations/characteristics';
import type { Column } from '../columns';
import type { Note } from '../reading';
import type { Quantity } from '../units';

/** A column of our own, or one that holds latitude and longitude together. */
export type Target = Column | 'coordinates';

/** What a column holds of a value that stands in another. */
export const PARTS = ['minutes', 'seconds', 'hemisphere', 'unit'] as const;
export type Part = (typeof PARTS)[number];

/** What a header says about the cells below it. */
export interface Meaning {
  target: Target;
  unit?: string;
  /** `eirp` is relative to an isotropic antenna. The others say which way is positive. */
  sense?: 'eirp' | 'downtilt' | 'elevation' | 'east' | 'west';
  /** `43.2020` and `432020` are degrees, minutes and seconds. */
  packed?: true;
  part?: Part;
}

/** A value, or why there is none. Neither, for a cell that says nothing. */
export interface Interpreted<Value = string | number | null> {
  value?: Value;
  error?: Note;
  warning?: Note;
}

const QUANTITY_IN: Record<Unit, Quantity> = {
  MHz: 'frequency',
  dBW: 'power',
  m: 'height',
  km: 'distance',
  '°': 'angle',
};

export const QUANTITY_OF: Partial<Record<Target, Quantity>> = {
  ...byField(({ unit }) => unit && QUANTITY_IN[unit]),
  coordinates: 'angle',
};

export function isPosition(target: Target): boolean {
  return target === 'latitude' || target === 'longitude' || target === 'coordinates';
}

const MAX_QUOTED = 60;

export function shortened(text: string): string {
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
}

/** An error that begins by quoting the value. */
export function unreadable(code: string, text: string, cause: string): { error: Note } {
  const value = shortened(text);
  return { error: { code, message: `"${value}" ${cause}`, params: { value } } };
}
