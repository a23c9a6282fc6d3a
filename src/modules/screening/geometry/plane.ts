import { DEGREE } from '../../../domain/propagation/angles';

const EQUATOR_KM = 6378.137;
const ECCENTRICITY_2 = 0.00669437999014;
const POLE_RATIO_2 = 1 - ECCENTRICITY_2;

/** WGS 84 degrees, in GeoJSON's order. */
export type Position = [longitude: number, latitude: number];

/** Kilometres from the centre of the Earth. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

/** Kilometres from a station, on its `Plane`. */
export interface Point {
  east: number;
  north: number;
}

/** The ellipsoid's radius of curvature from east to west. */
function primeRadius(latitude: number): number {
  return EQUATOR_KM / Math.sqrt(1 - ECCENTRICITY_2 * Math.sin(latitude * DEGREE) ** 2);
}

function vertical([longitude, latitude]: Position): Vector {
  const cos = Math.cos(latitude * DEGREE);
  return {
    x: cos * Math.cos(longitude * DEGREE),
    y: cos * Math.sin(longitude * DEGREE),
    z: Math.sin(latitude * DEGREE),
  };
}

export function vectorOf(position: Position): Vector {
  const { x, y, z } = vertical(position);
  const radius = primeRadius(position[1]);
  return { x: x * radius, y: y * radius, z: z * radius * POLE_RATIO_2 };
}

export function chordKm(a: Vector, b: Vector): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

export function rangeOf({ east, north }: Point): number {
  return Math.sqrt(east * east + north * north);
}

export function bearingOf({ east, north }: Point): number {
  return Math.atan2(east, north);
}

export function pointAt(bearing: number, range: number): Point {
  return { east: range * Math.sin(bearing), north: range * Math.cos(bearing) };
}

/**
 * The Earth seen from straight above a station. Paths from the station are straight lines on it,
 * bearings are true, and a sphere casts a disc of its own radius: so one index of the border serves
 * every station, at a few multiplications a point where a geodesic takes microseconds. A length
 * from the station on this plane is called a range; `groundKm` turns it into a distance.
 */
export class Plane {
  private readonly origin: Vector;
  private readonly up: Vector;
  private readonly east: Vector;
  private readonly north: Vector;
  private readonly radiusKm: number;

  constructor([longitude, latitude]: Position) {
    // A millimetre aside, so that a station typed exactly on a line is on one side of it.
    const position: Position = [longitude + 7.3e-9, latitude + 5.9e-9];
    this.origin = vectorOf(position);
    this.up = vertical(position);
    this.east = vertical([longitude + 90, 0]);
    this.north = vertical([longitude, latitude + 90]);
    this.radiusKm = (primeRadius(latitude) ** 2 * Math.sqrt(POLE_RATIO_2)) / EQUATOR_KM;
  }

  pointOf(vector: Vector): Point {
    const { origin, east, north } = this;
    const x = vector.x - origin.x;
    const y = vector.y - origin.y;
    const z = vector.z - origin.z;
    return { east: x * east.x + y * east.y, north: x * north.x + y * north.y + z * north.z };
  }

  groundKm(range: number): number {
    return this.radiusKm * Math.asin(Math.min(1, range / this.radiusKm));
  }

  /** Drops a point of the plane on to the ellipsoid. */
  positionOf(point: Point): Position {
    const { origin, up, east, north } = this;
    const x = origin.x + point.east * east.x + point.north * north.x;
    const y = origin.y + point.east * east.y + point.north * north.y;
    const z = origin.z + point.north * north.z;
    const a = up.x ** 2 + up.y ** 2 + up.z ** 2 / POLE_RATIO_2;
    const b = x * up.x + y * up.y + (z * up.z) / POLE_RATIO_2;
    const c = x * x + y * y + (z * z) / POLE_RATIO_2 - EQUATOR_KM ** 2;
    const rise = (Math.sqrt(b * b - a * c) - b) / a;
    const ground = { x: x + rise * up.x, y: y + rise * up.y, z: z + rise * up.z };
    return [
      Math.atan2(ground.y, ground.x) / DEGREE,
      Math.atan2(ground.z, POLE_RATIO_2 * Math.hypot(ground.x, ground.y)) / DEGREE,
    ];
  }
}
