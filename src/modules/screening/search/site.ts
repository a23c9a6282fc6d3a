import type { Station } from '../../../domain/stations/station';
import type { Antenna } from '../../../domain/propagation/antenna/antenna';
import { bearingOf, Plane, type Point, rangeOf } from '../geometry/plane';
import { SeaPaths } from '../geometry/sea-paths';
import type { Sector } from '../geometry/sector';
import type { Curves } from '../../../domain/propagation/curves';
import { FieldBound } from '../../../domain/propagation/field-bound';
import { NEARLY_ALL_SEA, Propagation, type SeaKind } from '../../../domain/propagation/propagation';

/** The curves are for 1 kW. */
const CURVES_DBW = 30;

/** A point with the field that 0 dBW would give there. */
export interface Reading {
  point: Point;
  field: number;
  seaShare: number;
}

/** A station's place and mast, and the field that an antenna of 0 dBW would give from there. */
export class Site {
  readonly plane: Plane;
  private readonly propagation: Propagation;
  private readonly bound: FieldBound;
  private readonly seaPaths: SeaPaths;

  constructor(station: Station, curves: Curves) {
    this.plane = new Plane([station.longitude, station.latitude]);
    this.propagation = new Propagation(curves, station);
    this.bound = new FieldBound(this.propagation);
    this.seaPaths = new SeaPaths(this.plane);
  }

  read(antenna: Antenna, point: Point): Reading {
    const bearing = bearingOf(point);
    const range = rangeOf(point);
    const distanceKm = this.plane.groundKm(range);
    const { most, kinds } = this.seaPaths.sharesIn({ bearing, spread: 0, near: range, far: range });
    // A path that crosses both seas counts as warm, which is the last.
    const field = this.propagation.field(distanceKm, most, kinds.at(-1)!);
    const loss = antenna.lossDb(bearing, this.propagation.elevation(distanceKm, most));
    return { point, field: field - CURVES_DBW - loss, seaShare: most };
  }

  /** A field that no point of the sector exceeds. It closes in on the field as the sector shrinks. */
  highest(antenna: Antenna, sector: Sector): number {
    const { least, most, kinds } = this.seaPaths.sharesIn(sector);
    const allSea = most === 1 ? this.highestOver(antenna, sector, 1, 1, kinds) : -Infinity;
    if (least === 1) return allSea;
    const mixed = this.highestOver(antenna, sector, least, Math.min(most, NEARLY_ALL_SEA), kinds);
    return Math.max(allSea, mixed);
  }

  private highestOver(
    antenna: Antenna,
    sector: Sector,
    least: number,
    most: number,
    kinds: SeaKind[],
  ): number {
    const nearKm = this.plane.groundKm(sector.near);
    const farKm = this.plane.groundKm(sector.far);
    let field = -Infinity;
    for (const kind of kinds) {
      field = Math.max(field, this.bound.highest(nearKm, farKm, most, kind));
      // From a great height the land curves can lie above those of the sea.
      if (least < most) field = Math.max(field, this.bound.highest(nearKm, farKm, least, kind));
    }

    const [low, high] = this.propagation.elevations(nearKm, farKm, most);
    const loss = antenna.lossDb(sector.bearing, (low + high) / 2, sector.spread, (high - low) / 2);
    return field - CURVES_DBW - loss;
  }
}
