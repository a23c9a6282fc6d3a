import type { Station } from '../../../domain/stations/station';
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

export function studyOne(task: Task & { station: Station; withProfiles: boolean }): Study {
  return study(task.station, loadCurves(task.p1546Table), task.withProfiles);
}
