import type { Station } from '../../stations/station';
import { loadCurves } from '../propagation/load-curves';
import { screen } from '../screen';
import type { Screening } from '../screening';
import { type Study, study } from '../study';

interface Task {
  p1546Table: string | undefined;
}

export function screenAll(task: Task & { stations: Station[] }): Screening[] {
  return task.stations.map((station) => screen(station, loadCurves(task.p1546Table)));
}

export function studyOne(task: Task & { station: Station; withProfiles: boolean }): Study {
  return study(task.station, loadCurves(task.p1546Table), task.withProfiles);
}
