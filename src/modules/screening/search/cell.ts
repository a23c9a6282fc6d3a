import type { Point } from '../geometry/plane';
import type { Sector } from '../geometry/sector';

/** A part of the place where a limit applies, which the search may look at or divide. */
export interface Cell {
  /** Holds all of the cell. */
  readonly sector: Sector;
  /** A point of the cell that is worth reading. */
  sample(): Point | undefined;
  /** Smaller cells that cover this one, or none once it is as good as a point. */
  split(highest: (sector: Sector) => number): Cell[];
}

/**
 * Cells are divided no further than this, in radians and as a share of their range. The narrowest
 * beam that a pattern code can describe falls by 0.003 dB within that angle of its axis.
 */
const FINEST = 5e-5;

export function isNarrow({ spread }: Sector): boolean {
  return 2 * spread < FINEST;
}

export function isShallow({ near, far }: Sector): boolean {
  return far - near < FINEST * Math.max(near, 0.01);
}

/** A bound for so wide a cell would take in whole coasts, and prune nothing for its cost. */
export function isWide({ spread }: Sector): boolean {
  return spread > 0.45;
}
