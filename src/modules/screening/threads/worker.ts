import type { Station } from '../../../domain/stations/station';
import { Antenna } from '../../../domain/propagation/antenna/antenna';
import { type Position, vectorOf } from '../geometry/plane';
import { Site } from '../search/site';
import { fieldOf } from '../verdict/criteria';
import { loadCurves } from '../curves/load-curves';
import { screen } from '../verdict/screen';
import type { Screening } from '../screening';
import { type Study, study } from '../study/study';

interface Task {
  p1546Table: string | undefined;
}

export function screenAll(task: Task & { stations: Station[] }): Screening[] {
  return task.stations.map((station) => screen(station, loadCurves(task.p1546Table)));
}

export type Outcome = { result: Screening } | { failure: string };

/** For stored stations, where one that cannot be screened must not hold up the others. */
export function screenEach(task: Task & { stations: Station[] }): Outcome[] {
  const curves = loadCurves(task.p1546Table);
  return task.stations.map((station) => {
    try {
      return { result: screen(station, curves) };
    } catch (error) {
      return { failure: String(error) };
    }
  });
}

/** A station's field at each of some positions, with the share of each path that is over the sea. */
export function fieldsAt(
  task: Task & { station: Station; positions: Position[] },
): { fieldDbuvm: number; seaShare: number }[] {
  const { station } = task;
  const [site, antenna] = [new Site(station, loadCurves(task.p1546Table)), new Antenna(station)];
  return task.positions.map((position) => {
    const reading = site.read(antenna, site.plane.pointOf(vectorOf(position)));
    return { fieldDbuvm: fieldOf(reading, station.erpDbw), seaShare: reading.seaShare };
  });
}

export function studyOne(task: Task & { station: Station; withProfiles: boolean }): Study {
  return study(task.station, loadCurves(task.p1546Table), task.withProfiles);
}
