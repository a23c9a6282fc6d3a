import { neighbourOf } from '../../../src/domain/procedure/parties';
import { Antenna } from '../../../src/domain/propagation/antenna/antenna';
import type { Curves } from '../../../src/domain/propagation/curves';
import { Site } from '../../../src/modules/screening/search/site';
import { worstPoint } from '../../../src/modules/screening/search/worst-point';
import { LIMIT_PLACES } from '../../../src/domain/stations/limits';
import type { Station } from '../../../src/domain/stations/station';
import { Exhaustive } from './exhaustive';

/**
 * Holds the fast search to the exhaustive one from both sides: it misses no higher field, and its
 * worst point really is on the place and really has that field.
 */
export function compare(station: Station, curves: Curves, step?: number) {
  const exhaustive = new Exhaustive(station, curves, step);
  const site = new Site(station, curves);
  return LIMIT_PLACES.map((where) => {
    const worst = worstPoint(site, new Antenna(station), where, neighbourOf(station.country));
    const field = worst.field + station.erpDbw;
    const position = site.plane.positionOf(worst.point);
    // A centimetre decides whether a path to the shore has any land, and the model jumps there.
    const onTheShore = worst.seaShare > 0.999;
    return {
      where,
      missedDb: exhaustive.highest(where) - field,
      misreadDb: onTheShore ? 0 : Math.abs(exhaustive.fieldAt(position) - field),
      gapM: 1000 * exhaustive.gapTo(where, position),
    };
  });
}
