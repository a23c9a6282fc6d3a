import { type Point, pointAt } from './plane';
import { between, type Sector } from './sector';

function height(normal: Point, point: Point): number {
  return normal.east * point.east + normal.north * point.north;
}

/** A sector's bearings as half-planes, which are tested without trigonometry. */
export class Wedge {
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
