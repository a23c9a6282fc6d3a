import { neighbourOf } from '../../../domain/procedure/parties';
import { hasPreferentialCode, modeOf } from '../../../domain/stations/bands';
import { FIELD_LIMITS, type FieldLimit, type LimitRule } from '../../../domain/stations/limits';
import type { Station } from '../../../domain/stations/station';
import { Antenna } from '../../../domain/propagation/antenna/antenna';
import { rangeOf } from '../geometry/plane';
import type { Criterion, Screening } from '../screening';
import type { Reading, Site } from '../search/site';
import { worstPoint } from '../search/worst-point';

export type Verdict = Pick<
  Screening,
  'coordinationRequired' | 'rule' | 'marginDb' | 'criteria' | 'maxErpDbw'
>;

export function rounded(value: number, decimals: number): number {
  // Adding 0 turns -0 into 0.
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
}

/** Annex 1, by the mode and by whose code group it is under Annex 2. */
export function ruleOf(station: Station): LimitRule {
  if (!hasPreferentialCode(station)) return 'non-preferential';
  return modeOf(station.frequencyMhz) === 'FDD' ? 'fdd-preferential' : 'tdd-preferential';
}

/** Rounded before the power is added, so that a margin moves by exactly what the power does. */
export function fieldOf({ field }: Reading, erpDbw: number): number {
  return rounded(rounded(field, 2) + erpDbw, 2);
}

function criterionAt(limit: FieldLimit, worst: Reading, site: Site, erpDbw: number): Criterion {
  const fieldDbuvm = fieldOf(worst, erpDbw);
  const [longitude, latitude] = site.plane.positionOf(worst.point);
  const distanceKm = site.plane.groundKm(rangeOf(worst.point));
  return {
    where: limit.where,
    limitDbuvm: limit.limitDbuvm,
    fieldDbuvm,
    marginDb: rounded(limit.limitDbuvm - fieldDbuvm, 2),
    latitude: rounded(latitude, 6),
    longitude: rounded(longitude, 6),
    distanceKm: rounded(distanceKm, 3),
    seaKm: rounded(distanceKm * worst.seaShare, 3),
  };
}

export function judge(station: Station, site: Site): Verdict {
  const rule = ruleOf(station);
  const antenna = new Antenna(station);
  let maxErpDbw = Infinity;
  const criteria = FIELD_LIMITS[rule].map((limit) => {
    const worst = worstPoint(site, antenna, limit.where, neighbourOf(station.country));
    const allowed = Math.floor((limit.limitDbuvm - fieldOf(worst, 0)) * 10 + 1e-6) / 10;
    maxErpDbw = Math.min(maxErpDbw, allowed);
    return criterionAt(limit, worst, site, station.erpDbw);
  });
  const marginDb = Math.min(...criteria.map((criterion) => criterion.marginDb));
  return { coordinationRequired: marginDb < 0, rule, marginDb, criteria, maxErpDbw };
}

/** Whether a station needs coordination. Far quicker than `judge` when it does. */
export function exceedsLimits(station: Station, site: Site): boolean {
  const antenna = new Antenna(station);
  return FIELD_LIMITS[ruleOf(station)].some(({ where, limitDbuvm }) => {
    const enough = limitDbuvm - station.erpDbw + 0.01;
    const reading = worstPoint(site, antenna, where, neighbourOf(station.country), enough);
    return fieldOf(reading, station.erpDbw) > limitDbuvm;
  });
}
