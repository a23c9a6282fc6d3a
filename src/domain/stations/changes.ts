import { STATION_FIELDS, type StationField } from './characteristics';
import type { Station } from './station';

/** Null stands for a characteristic that is not given. */
export interface StationChange {
  field: StationField;
  from: string | number | null;
  to: string | number | null;
}

/** The characteristics that differ, in the order of Annex 3. */
export function changesBetween(before: Station, after: Station): StationChange[] {
  return STATION_FIELDS.map((field) => ({
    field,
    from: before[field] ?? null,
    to: after[field] ?? null,
  })).filter(({ from, to }) => from !== to);
}
