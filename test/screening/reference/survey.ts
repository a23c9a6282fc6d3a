import { Geodesic } from 'geographiclib-geodesic';
import type { Position } from '../../../src/modules/screening/geometry/plane';

/** Kilometres east and north on the azimuthal equidistant map round a station. */
export type Spot = [east: number, north: number];
export type Side = [Spot, Spot];

const RADIAN = 180 / Math.PI;
const BINS = 3600;

export const distanceOf = ([east, north]: Spot) => Math.hypot(east, north);
export const bearingOf = ([east, north]: Spot) => Math.atan2(east, north);

export function along([a, b]: Side, share: number): Spot {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** Places things by true geodesics: the reference shares no geometry with the search it checks. */
export class Survey {
  /** A vertex of the border is also one of both countries. */
  private readonly known = new Map<number, Spot>();

  constructor(private readonly station: Position) {}

  private spotOf([longitude, latitude]: Position): Spot {
    const key = Math.round(longitude * 1e6) * 1e8 + latitude * 1e6;
    let spot = this.known.get(key);
    if (!spot) this.known.set(key, (spot = this.measure([longitude, latitude])));
    return spot;
  }

  measure([longitude, latitude]: Position): Spot {
    const { station } = this;
    const { s12, azi1 } = Geodesic.WGS84.Inverse(station[1], station[0], latitude, longitude);
    return [(s12! / 1000) * Math.sin(azi1! / RADIAN), (s12! / 1000) * Math.cos(azi1! / RADIAN)];
  }

  sidesOf(lines: Position[][]): Side[] {
    return lines.flatMap((line) => {
      const spots = [this.spotOf(line[0]!)];
      line.slice(1).forEach((end, index) => {
        const edge: Side = [line[index]!, end];
        const pieces = Math.ceil(Math.hypot(end[0] - edge[0][0], end[1] - edge[0][1]) / 0.02);
        for (let piece = 1; piece < pieces; piece++) {
          spots.push(this.spotOf(along(edge, piece / pieces)));
        }
        spots.push(this.spotOf(end));
      });
      return spots.slice(1).map((end, index): Side => [spots[index]!, end]);
    });
  }
}

function binOf(bearing: number): number {
  return Math.floor((bearing / (2 * Math.PI)) * BINS);
}

/** Closed rings, with their sides sorted by bearing so that a path need not try them all. */
export class Rings {
  private readonly bins: Side[][] = Array.from({ length: BINS }, () => []);

  constructor(sides: Side[]) {
    for (const side of sides) {
      let [from, to] = side.map((spot) => binOf(bearingOf(spot))).sort((a, b) => a - b);
      if (to! - from! > BINS / 2) [from, to] = [to, from! + BINS];
      for (let bin = from!; bin <= to!; bin++) this.bins[(bin + BINS) % BINS]!.push(side);
    }
  }

  /** The stretches of a path from the station that are inside, as pairs of distances. */
  inside(bearing: number): [number, number][] {
    const [sin, cos] = [Math.sin(bearing), Math.cos(bearing)];
    const crossings: number[] = [];
    for (const side of this.bins[(binOf(bearing) + BINS) % BINS]!) {
      const a = side[0][0] * cos - side[0][1] * sin;
      const b = side[1][0] * cos - side[1][1] * sin;
      if (a > 0 === b > 0) continue;
      const [east, north] = along(side, a / (a - b));
      if (east * sin + north * cos > 0) crossings.push(east * sin + north * cos);
    }
    if (crossings.length % 2 === 1) crossings.push(0);
    crossings.sort((a, b) => a - b);
    return crossings.flatMap((start, index) => (index % 2 ? [] : [[start, crossings[index + 1]!]]));
  }
}
