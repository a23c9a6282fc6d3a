import type { Screening } from '../../screening/screening';
import { screenStations } from '../../screening/threads/screen-stations';
import type { Station } from '../../../domain/stations/station';
import { type Reading, type ReadRow, stationOf } from '../reading/reading';

export interface PreviewRow extends ReadRow {
  /** Null for a row with errors, and for one that was not screened. */
  screening: Screening | null;
}

export interface Counts {
  rows: number;
  withErrors: number;
  withWarnings: number;
  screened: number;
  coordinationRequired: number;
}

/** What `check` prints and what an import answers. */
export interface Preview extends Reading {
  counts: Counts;
  rows: PreviewRow[];
}

/** By row number. */
export type Screenings = Map<number, Screening | undefined>;

/** The screening of each valid row; of the first ones only if the signal aborts. */
export async function screenRows(
  rows: ReadRow[],
  options: Parameters<typeof screenStations>[1],
): Promise<Screenings> {
  const valid = rows.filter(stationOf);
  const results = await screenStations(
    valid.map(({ station }) => station as Station),
    options,
  );
  return new Map(valid.map(({ row }, at) => [row, results[at]]));
}

export function previewOf(reading: Reading, screenings?: Screenings): Preview {
  const rows = reading.rows.map((row) => ({ ...row, screening: screenings?.get(row.row) ?? null }));
  const count = (test: (row: PreviewRow) => unknown): number => rows.filter(test).length;
  const counts = {
    rows: rows.length,
    withErrors: count(({ errors }) => errors.length),
    withWarnings: count(({ warnings }) => warnings.length),
    screened: count(({ screening }) => screening),
    coordinationRequired: count(({ screening }) => screening?.coordinationRequired),
  };
  return { ...reading, counts, rows };
}
