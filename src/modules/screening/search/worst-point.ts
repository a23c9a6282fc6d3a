import FlatQueue from 'flatqueue';
import type { Country } from '../../../domain/procedure/parties';
import type { LimitPlace } from '../../../domain/stations/limits';
import type { Antenna } from '../../../domain/propagation/antenna/antenna';
import { geography } from '../geometry/geography';
import type { Plane } from '../geometry/plane';
import type { Sector } from '../geometry/sector';
import { type Cell, isWide } from './cell';
import { landCells } from './land-cells';
import { lineCell } from './line-cells';
import type { Reading, Site } from './site';

/** The search ends when no point can have a field this far above the highest one read. */
const TOLERANCE_DB = 0.03;

/**
 * A real station takes some hundred steps. A freak pattern can have a long, level ridge, on which
 * proving the last hundredths would take minutes: past this many steps the tolerance widens.
 */
const PATIENCE = 20_000;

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
  let tolerance = TOLERANCE_DB;
  const consider = (cell: Cell): void => {
    const bound = isWide(cell.sector) ? Infinity : highest(cell.sector);
    if (bound > worst.field + tolerance) queue.push(cell, -bound);
  };

  cellsOf(where, neighbour, site.plane).forEach(consider);
  for (let step = 0; queue.length > 0 && worst.field <= enough; step++) {
    if (step > PATIENCE) tolerance = TOLERANCE_DB * (step / PATIENCE) ** 2;
    const bound = -queue.peekValue()!;
    if (bound <= worst.field + tolerance) break;
    const cell = queue.pop()!;
    const point = cell.sample();
    const reading = point && site.read(antenna, point);
    if (reading && reading.field > worst.field) worst = reading;
    if (bound > worst.field + tolerance) cell.split(highest).forEach(consider);
  }
  return worst;
}
