import type { EdgeTree } from './edge-tree';
import { type Plane, type Point, pointAt, rangeOf } from './plane';
import { between, closest, type Sector } from './sector';

function height(normal: Point, point: Point): number {
  return normal.east * point.east + normal.north * point.north;
}

/** A sector's bearings as half-planes, which are tested without trigonometry. */
class Wedge {
  private readonly normals: Point[];

  constructor({ bearing, spread }: Sector) {
    const quarter = Math.PI / 2;
    // The third keeps out what lies behind the station. A sector past a half turn is taken whole.
    this.normals =
      spread > quarter
        ? []
        : [
            pointAt(bearing - spread + quarter, 1),
            pointAt(bearing + spread - quarter, 1),
            pointAt(bearing, 1),
          ];
  }

  misses(centre: Point, radius: number): boolean {
    for (const normal of this.normals) if (height(normal, centre) < -radius) return true;
    return false;
  }

  /** What is inside of the segment from `a` to `b`, if anything. */
  clip(a: Point, b: Point): [Point, Point] | undefined {
    let from = 0;
    let to = 1;
    for (const normal of this.normals) {
      // The nanometre keeps a wedge of no width from losing its one point to rounding.
      const atA = height(normal, a) + 1e-12;
      const atB = height(normal, b) + 1e-12;
      if (atA < 0 && atB < 0) return undefined;
      if (atA < 0) from = Math.max(from, atA / (atA - atB));
      if (atB < 0) to = Math.min(to, atA / (atA - atB));
    }
    return from <= to ? [between(a, b, from), between(a, b, to)] : undefined;
  }
}

export type Ranges = [near: number, far: number];

/** A country or a sea as one station sees it. */
export class Region {
  readonly holdsStation: boolean;

  constructor(
    private readonly outline: EdgeTree,
    private readonly plane: Plane,
  ) {
    this.holdsStation = this.crossings(0, Infinity).length % 2 === 1;
  }

  holds(bearing: number, range: number): boolean {
    return this.holdsStation !== (this.crossings(bearing, range).length % 2 === 1);
  }

  /** The ranges under `far` at which a path from the station crosses the outline, in no order. */
  crossings(bearing: number, far: number): number[] {
    const { plane } = this;
    const sin = Math.sin(bearing);
    const cos = Math.cos(bearing);
    const found: number[] = [];
    const walk = (tree: EdgeTree): void => {
      const { east, north } = plane.pointOf(tree);
      const along = east * sin + north * cos;
      const aside = east * cos - north * sin;
      const radius = tree.radius + 1e-9;
      if (Math.abs(aside) > radius || along < -radius || along > far + radius) return;
      if (!tree.leaf) {
        walk(tree.first);
        return walk(tree.second);
      }
      const a = plane.pointOf(tree.first);
      const b = plane.pointOf(tree.second);
      const asideA = a.east * cos - a.north * sin;
      const asideB = b.east * cos - b.north * sin;
      // A vertex on the path counts as left of it for both its edges, so it is never counted twice.
      if (asideA > 0 === asideB > 0) return;
      const range =
        (asideA * b.north - asideB * a.north) * cos + (asideA * b.east - asideB * a.east) * sin;
      const crossing = range / (asideA - asideB);
      if (crossing > 0 && crossing < far) found.push(crossing);
    };
    walk(this.outline);
    return found;
  }

  /** The least range at which the outline is in the sector, or Infinity. */
  nearestEdge(sector: Sector): number {
    let nearest = Infinity;
    this.visitEdges(sector, 0, (near) => {
      nearest = Math.min(nearest, Math.max(near, sector.near));
      return nearest === sector.near ? -Infinity : nearest;
    });
    return nearest;
  }

  /** Ranges that cover all of the outline in the sector, to a fraction of the sector's width. */
  edgeRanges(sector: Sector): Ranges[] {
    const ranges: Ranges[] = [];
    this.visitEdges(sector, Math.min(sector.spread, 0.5) / 2, (near, far) => {
      ranges.push([near, far]);
      return sector.far;
    });
    return ranges;
  }

  /**
   * Gives `visit` the ranges of each edge in the sector, or of a whole subtree that looks smaller
   * than the angle `grain`. It answers with the range beyond which it wants no more.
   */
  private visitEdges(sector: Sector, grain: number, visit: (...ranges: Ranges) => number): void {
    const { plane } = this;
    const wedge = new Wedge(sector);
    let wanted = sector.far;
    const offer = (near: number, far: number): void => {
      if (near <= wanted && far >= sector.near) wanted = visit(near, far);
    };
    const walk = (tree: EdgeTree): void => {
      const centre = plane.pointOf(tree);
      const range = rangeOf(centre);
      const { radius } = tree;
      if (range - radius > wanted || range + radius < sector.near) return;
      if (wedge.misses(centre, radius)) return;
      if (tree.leaf) {
        const ends = wedge.clip(plane.pointOf(tree.first), plane.pointOf(tree.second));
        if (ends) offer(rangeOf(closest(...ends)), Math.max(rangeOf(ends[0]), rangeOf(ends[1])));
      } else if (radius < grain * range) offer(range - radius, range + radius);
      else {
        const inOrder = rangeOf(plane.pointOf(tree.first)) < rangeOf(plane.pointOf(tree.second));
        walk(inOrder ? tree.first : tree.second);
        walk(inOrder ? tree.second : tree.first);
      }
    };
    walk(this.outline);
  }
}
