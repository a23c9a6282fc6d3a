import { DEGREE } from '../../../domain/propagation/angles';
import type { Station } from '../../../domain/stations/station';

/** Over land, 33 dBW from an effective height of 500 m falls to the 37 dB(µV/m) of Annex 1 about here. */
export const REACH_KM = 60;

export type Spot = Pick<Station, 'latitude' | 'longitude' | 'frequencyMhz'>;

const CELLS_A_DEGREE = 10;

/** Less than a degree of latitude is anywhere, so that no cell in reach is missed. */
const KM_A_DEGREE = 110;

/** The database has the same function, `cell_of`, so a change here needs a migration. */
function cellOf(row: number, column: number): number {
  return 10_000 * row + column;
}

function indexesOver(degrees: number, span: number): number[] {
  const first = Math.floor((degrees - span) * CELLS_A_DEGREE);
  const last = Math.floor((degrees + span) * CELLS_A_DEGREE);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The cells of the grid that hold everything within reach of these spots, and little else. */
export function cellsAround(spots: readonly Spot[]): number[] {
  const cells = new Set<number>();
  const span = REACH_KM / KM_A_DEGREE;
  for (const { latitude, longitude } of spots) {
    const narrowing = Math.cos((latitude + span) * DEGREE);
    for (const row of indexesOver(latitude, span)) {
      const [south, north] = [row / CELLS_A_DEGREE, (row + 1) / CELLS_A_DEGREE];
      const gap = Math.min(span, Math.max(0, south - latitude, latitude - north));
      for (const column of indexesOver(longitude, Math.sqrt(span ** 2 - gap ** 2) / narrowing))
        cells.add(cellOf(row, column));
    }
  }
  return [...cells];
}
