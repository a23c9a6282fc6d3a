import { neighbourOf } from '../../../domain/procedure/parties';
import type { Station } from '../../../domain/stations/station';
import { Antenna } from '../../../domain/propagation/antenna/antenna';
import { fieldOf, rounded } from '../verdict/criteria';
import { type EdgeTree, leavesOf } from '../geometry/edge-tree';
import { geography } from '../geometry/geography';
import { chordKm, type Point, rangeOf } from '../geometry/plane';
import { between } from '../geometry/sector';
import type { Criterion } from '../screening';
import type { Reading, Site } from '../search/site';

export const PROFILE_LINES = ['border', '6km'] as const;

export interface ProfilePoint {
  /** From the start of the part. */
  km: number;
  latitude: number;
  longitude: number;
  fieldDbuvm: number;
}

/** The field along one part of a line, for a chart or a map. */
export interface Profile {
  line: (typeof PROFILE_LINES)[number];
  /** 0 west of Andorra, 1 east of it, 2 round Llívia. */
  part: number;
  limitDbuvm: number;
  points: ProfilePoint[];
}

/** The line is read at steps of this share of its distance: a fifth of a degree at most. */
const STEP = 0.004;

/** Of this many readings in a row the highest is kept, so that thinning loses no peak. */
const READINGS_TO_A_POINT = 10;

const LEAST_RANGE_KM = 0.05;

function* stepsAlong(line: EdgeTree, site: Site): Generator<{ km: number; point: Point }> {
  let km = 0;
  let nextKm = 0;
  let end: Point | undefined;
  for (const { first, second } of leavesOf(line)) {
    const length = chordKm(first, second);
    end = site.plane.pointOf(second);
    while (nextKm < km + length) {
      const point = between(site.plane.pointOf(first), end, (nextKm - km) / length);
      yield { km: nextKm, point };
      nextKm += STEP * Math.max(rangeOf(point), LEAST_RANGE_KM);
    }
    km += length;
  }
  yield { km, point: end! };
}

function pointsAlong(line: EdgeTree, station: Station, site: Site): ProfilePoint[] {
  const antenna = new Antenna(station);
  const readings = Array.from(stepsAlong(line, site), ({ km, point }) => ({
    km,
    reading: site.read(antenna, point),
  }));
  const kept: { km: number; reading: Reading }[] = [readings[0]!];
  for (let from = 1; from < readings.length - 1; from += READINGS_TO_A_POINT) {
    const run = readings.slice(from, Math.min(from + READINGS_TO_A_POINT, readings.length - 1));
    kept.push(run.reduce((a, b) => (b.reading.field > a.reading.field ? b : a)));
  }
  return [...kept, readings.at(-1)!].map(({ km, reading }) => {
    const [longitude, latitude] = site.plane.positionOf(reading.point);
    return {
      km: rounded(km, 3),
      latitude: rounded(latitude, 5),
      longitude: rounded(longitude, 5),
      fieldDbuvm: fieldOf(reading, station.erpDbw),
    };
  });
}

/** The field along each line on which the station has a limit, most finely where it is closest. */
export function profilesOf(station: Station, site: Site, criteria: Criterion[]): Profile[] {
  const { border, sixKm } = geography();
  return criteria.flatMap(({ where, limitDbuvm }) => {
    const line = where === '6km' ? where : 'border';
    const parts = line === '6km' ? sixKm[neighbourOf(station.country)] : border;
    return parts.map((tree, part) => ({
      line,
      part,
      limitDbuvm,
      points: pointsAlong(tree, station, site),
    }));
  });
}
