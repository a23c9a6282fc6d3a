import FlatQueue from 'flatqueue';
import type { Country } from '../../procedure/parties';
import type { LimitPlace } from '../../stations/limits';
import type { Antenna } from '../antenna/antenna';
import { geography } from '../geometry/geography';
import type { Plane } from '../geometry/plane';
import type { Sector } from '../geometry/sector';
import type { Cell } from './cell';
import { landCells } from './land-cells';
import { lineCell } from './line-cells';
import type { Reading, Site } from './site';

/** The search ends when no point can have a field this far above the highest one read. */
export const TOLERANCE_DB = 0.03;

function cellsOf(where: LimitPlace, neighbour: Country, plane: Plane): Cell[] {
  const { border, sixKm, territories, otherEdges } = geography();
  const lines = where === '6km' ? sixKm[neighbour] : border;
  const cells = lines.map((line) => lineCell(line, plane));
  if (where !== 'border-and-beyond') return cells;
  return [
    ...cells,
    lineCell(otherEdges[neighbour], plane),
    ...landCells(territories[neighbour], plane),
  ];
}

/**
 * Branch and bound: always divides the cell that could hold the highest field. A caller that only
 * asks whether the field exceeds `enough` gets the first reading that does.
 */
export function worstPoint(
  site: Site,
  antenna: Antenna,
  where: LimitPlace,
  neighbour: Country,
  enough = Infinity,
): Reading {
  const highest = (sector: Sector): number => site.highest(antenna, sector);
  const queue = new FlatQueue<Cell>();
  let worst: Reading = { point: { east: 0, north: 0 }, field: -Infinity, seaShare: 0 };
  const consider = (cell: Cell): void => {
    const bound = highest(cell.sector);
    if (bound > worst.field + TOLERANCE_DB) queue.push(cell, -bound);
  };

  cellsOf(where, neighbour, site.plane).forEach(consider);
  while (queue.length > 0 && worst.field <= enough) {
    const bound = -queue.peekValue()!;
    if (bound <= worst.field + TOLERANCE_DB) break;
    const cell = queue.pop()!;
    const point = cell.sample();
    const reading = point && site.read(antenna, point);
    if (reading && reading.field > worst.field) worst = reading;
    if (bound > worst.field + TOLERANCE_DB) cell.split(highest).forEach(consider);
  }
  return worst;
}
