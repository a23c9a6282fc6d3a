import { wrap } from '../../../domain/propagation/angles';
import { bearingOf, type Point, rangeOf } from './plane';

/** The points up to `spread` radians either side of `bearing`, from range `near` to `far`. */
export interface Sector {
  bearing: number;
  spread: number;
  near: number;
  far: number;
}

export const EVERYWHERE: Sector = { bearing: 0, spread: Math.PI, near: 0, far: Infinity };

export function between(a: Point, b: Point, share: number): Point {
  return { east: a.east + (b.east - a.east) * share, north: a.north + (b.north - a.north) * share };
}

/** The point of the segment from `a` to `b` that is closest to the station. */
export function closest(a: Point, b: Point): Point {
  const east = b.east - a.east;
  const north = b.north - a.north;
  const share = -(a.east * east + a.north * north) / (east * east + north * north);
  return share > 0 ? (share < 1 ? between(a, b, share) : b) : a;
}

export function roundDisc(centre: Point, radius: number): Sector {
  const range = rangeOf(centre);
  return {
    bearing: bearingOf(centre),
    spread: radius < range ? Math.asin(radius / range) : Math.PI,
    near: Math.max(0, range - radius),
    far: range + radius,
  };
}

export function roundSegment(a: Point, b: Point): Sector {
  const start = bearingOf(a);
  const half = wrap(bearingOf(b) - start) / 2;
  return {
    bearing: start + half,
    spread: Math.abs(half),
    near: rangeOf(closest(a, b)),
    far: Math.max(rangeOf(a), rangeOf(b)),
  };
}
