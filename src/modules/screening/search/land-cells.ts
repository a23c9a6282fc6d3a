import type { EdgeTree } from '../geometry/edge-tree';
import { type Plane, type Point, pointAt } from '../geometry/plane';
import { Region } from '../geometry/region';
import { roundDisc, type Sector } from '../geometry/sector';
import { type Cell, isNarrow, isShallow, isWide } from './cell';

/** The land of a country within a sector. Its outline is searched as a line, beside these cells. */
class LandCell implements Cell {
  constructor(
    readonly sector: Sector,
    private readonly land: Region,
  ) {}

  sample(): Point | undefined {
    const { bearing } = this.sector;
    const range = this.middleRange();
    return this.land.holds(bearing, range) ? pointAt(bearing, range) : undefined;
  }

  split(highest: (sector: Sector) => number): Cell[] {
    const { sector, land } = this;
    const { bearing, spread, near, far } = sector;
    if (isNarrow(sector) && isShallow(sector)) return [];
    const mustCutAcross = isShallow(sector) || isWide(sector);
    if (mustCutAcross || (!isNarrow(sector) && this.variesMoreAcross(highest))) {
      return [
        ...landIn({ bearing: bearing - spread / 2, spread: spread / 2, near, far }, land),
        ...landIn({ bearing: bearing + spread / 2, spread: spread / 2, near, far }, land),
      ];
    }
    const middle = this.middleRange();
    return [
      new LandCell({ bearing, spread, near, far: middle }, land),
      ...landIn({ bearing, spread, near: middle, far }, land),
    ];
  }

  /** The field goes with the logarithm of the distance. */
  private middleRange(): number {
    const { near, far } = this.sector;
    return Math.sqrt(Math.max(near, far / 100) * far);
  }

  /**
   * Behind an antenna, or round an omnidirectional one, a whole ring has the same field. Square
   * cells would cover it by the thousand; cutting only where the field varies takes a few.
   */
  private variesMoreAcross(highest: (sector: Sector) => number): boolean {
    const { bearing, spread, near, far } = this.sector;
    const weakerSide = Math.min(
      highest({ bearing: bearing - spread, spread: 0, near, far }),
      highest({ bearing: bearing + spread, spread: 0, near, far }),
    );
    const weakerEnd = Math.min(
      highest({ bearing, spread, near, far: near }),
      highest({ bearing, spread, near: far, far }),
    );
    return weakerSide < weakerEnd;
  }
}

/** The sector from where the land begins in it, if it does. */
function landIn(sector: Sector, land: Region): Cell[] {
  const { bearing, spread, far } = sector;
  const near = land.holds(bearing, sector.near) ? sector.near : land.nearestEdge(sector);
  return near <= far ? [new LandCell({ bearing, spread, near, far }, land)] : [];
}

export function landCells(outline: EdgeTree, plane: Plane): Cell[] {
  const land = new Region(outline, plane);
  const { far } = roundDisc(plane.pointOf(outline), outline.radius);
  return [0, Math.PI].flatMap((bearing) =>
    landIn({ bearing, spread: Math.PI / 2, near: 0, far }, land),
  );
}
