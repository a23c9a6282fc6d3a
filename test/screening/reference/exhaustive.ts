import { neighbourOf } from '../../../src/domain/procedure/parties';
import { Antenna } from '../../../src/domain/propagation/antenna/antenna';
import {
  readBorder,
  readSixKmLine,
  readTerritories,
} from '../../../src/modules/screening/geometry/map-files';
import type { Position } from '../../../src/modules/screening/geometry/plane';
import type { Curves } from '../../../src/domain/propagation/curves';
import { Propagation } from '../../../src/domain/propagation/propagation';
import type { LimitPlace } from '../../../src/domain/stations/limits';
import type { Station } from '../../../src/domain/stations/station';
import { along, bearingOf, distanceOf, Rings, type Side, type Spot, Survey } from './survey';

const BORDER = readBorder();
const SIX_KM = { FR: readSixKmLine('FR'), ES: readSixKmLine('ES') };
const TERRITORIES = readTerritories();

/**
 * The plain search: it reads the field at every vertex, and at points all along the lines and all
 * over the land that are `step` of their distance from the station apart. For a station on the map.
 */
export class Exhaustive {
  private readonly survey: Survey;
  private readonly propagation: Propagation;
  private readonly antenna: Antenna;
  private readonly outline: Side[];
  private readonly land: Rings;

  constructor(
    private readonly station: Station,
    curves: Curves,
    private readonly step = 0.02,
  ) {
    this.survey = new Survey([station.longitude, station.latitude]);
    this.propagation = new Propagation(curves, station);
    this.antenna = new Antenna(station);
    this.outline = this.survey.sidesOf(TERRITORIES[neighbourOf(station.country)]);
    const otherLand = [...TERRITORIES[station.country], ...TERRITORIES.AD];
    this.land = new Rings([...this.outline, ...this.survey.sidesOf(otherLand)]);
  }

  highest(where: LimitPlace): number {
    const onLines = this.highestAlong(this.linesOf(where));
    return where === 'border-and-beyond' ? Math.max(onLines, this.highestInland()) : onLines;
  }

  fieldAt(position: Position): number {
    const spot = this.survey.measure(position);
    return this.fieldsTowards(bearingOf(spot))(distanceOf(spot));
  }

  /** How far a position is from the place where a limit applies, in kilometres. */
  gapTo(where: LimitPlace, position: Position): number {
    const spot = this.survey.measure(position);
    if (where === 'border-and-beyond') {
      const stretches = new Rings(this.outline).inside(bearingOf(spot));
      if (stretches.some(([from, to]) => from <= distanceOf(spot) && distanceOf(spot) <= to))
        return 0;
    }
    return this.linesOf(where).reduce(
      (gap, side) => Math.min(gap, gapBetween(spot, side)),
      Infinity,
    );
  }

  private linesOf(where: LimitPlace): Side[] {
    if (where === '6km') return this.survey.sidesOf(SIX_KM[neighbourOf(this.station.country)]);
    const border = this.survey.sidesOf(BORDER);
    return where === 'border' ? border : [...border, ...this.outline];
  }

  private highestAlong(sides: Side[]): number {
    let highest = -Infinity;
    for (const side of sides) {
      const length = Math.hypot(side[1][0] - side[0][0], side[1][1] - side[0][1]);
      for (let km = 0, last = false; !last;) {
        last = km >= length;
        const spot = last ? side[1] : along(side, km / length);
        highest = Math.max(highest, this.fieldsTowards(bearingOf(spot))(distanceOf(spot)));
        km += this.step * Math.max(distanceOf(spot), 0.001);
      }
    }
    return highest;
  }

  private highestInland(): number {
    const neighbour = new Rings(this.outline);
    let highest = -Infinity;
    for (let bearing = -Math.PI; bearing < Math.PI; bearing += this.step) {
      const fieldAt = this.fieldsTowards(bearing);
      for (const [from, to] of neighbour.inside(bearing)) {
        for (let km = from + 1e-4; km < to; km += this.step * Math.max(km, 0.01)) {
          highest = Math.max(highest, fieldAt(km));
        }
      }
    }
    return highest;
  }

  private fieldsTowards(bearing: number): (km: number) => number {
    const { station, propagation, antenna } = this;
    const land = this.land.inside(bearing);
    return (km) => {
      let [landKm, reached, warm] = [0, 0, false];
      for (const [from, to] of [...land.filter(([start]) => start < km), [km, km] as const]) {
        // At 82 km to the degree. Nothing east of Greenwich is the Bay of Biscay.
        if (from > reached + 1e-6)
          warm ||= station.longitude + (reached * Math.sin(bearing)) / 82 > 0;
        reached = Math.min(to, km);
        landKm += reached - from;
      }
      const seaShare = landKm > km - 1e-9 ? 0 : landKm < 1e-6 ? 1 : 1 - landKm / km;
      const field = propagation.field(km, seaShare, warm ? 'warm_sea' : 'cold_sea');
      const loss = antenna.lossDb(bearing, propagation.elevation(km, seaShare));
      return field + station.erpDbw - 30 - loss;
    };
  }
}

function gapBetween(spot: Spot, side: Side): number {
  const [[ax, ay], [bx, by]] = side;
  const share =
    ((spot[0] - ax) * (bx - ax) + (spot[1] - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
  const [east, north] = along(side, Math.max(0, Math.min(1, share || 0)));
  return Math.hypot(spot[0] - east, spot[1] - north);
}
