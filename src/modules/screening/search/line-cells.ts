import type { EdgeTree } from '../geometry/edge-tree';
import type { Plane, Point } from '../geometry/plane';
import { between, closest, roundDisc, roundSegment, type Sector } from '../geometry/sector';
import { type Cell, isNarrow, isShallow } from './cell';

/** An edge or a part of one. Edges are up to 2 km long: the worst point is seldom a vertex. */
class SegmentCell implements Cell {
  readonly sector: Sector;

  constructor(
    private readonly a: Point,
    private readonly b: Point,
  ) {
    this.sector = roundSegment(a, b);
  }

  sample(): Point {
    return closest(this.a, this.b);
  }

  split(): Cell[] {
    const { a, b, sector } = this;
    if (isShallow(sector) && (isNarrow(sector) || sector.far < 1e-7)) return [];
    const middle = between(a, b, 0.5);
    return [new SegmentCell(a, middle), new SegmentCell(middle, b)];
  }
}

class StretchCell implements Cell {
  readonly sector: Sector;

  constructor(
    private readonly tree: EdgeTree & { leaf: false },
    private readonly plane: Plane,
  ) {
    this.sector = roundDisc(plane.pointOf(tree), tree.radius);
  }

  sample(): undefined {
    return undefined;
  }

  split(): Cell[] {
    return [lineCell(this.tree.first, this.plane), lineCell(this.tree.second, this.plane)];
  }
}

export function lineCell(tree: EdgeTree, plane: Plane): Cell {
  return tree.leaf
    ? new SegmentCell(plane.pointOf(tree.first), plane.pointOf(tree.second))
    : new StretchCell(tree, plane);
}
