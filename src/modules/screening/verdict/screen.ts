import type { Station } from '../../../domain/stations/station';
import { assumptionsFor } from './assumptions';
import { judge } from './criteria';
import { positionWarnings } from './position-warnings';
import type { Curves } from '../../../domain/propagation/curves';
import type { Screening } from '../screening';
import { Site } from '../search/site';
import { dataVersion, METHOD_VERSION } from './versions';

/** Screens one station on the calling thread. A server goes through `threads/` instead. */
export function screen(station: Station, curves: Curves): Screening {
  const site = new Site(station, curves);
  return {
    ...judge(station, site),
    warnings: positionWarnings(station, site.plane),
    assumptions: assumptionsFor(station, curves.source),
    methodVersion: METHOD_VERSION,
    dataVersion: dataVersion(curves),
    curves: curves.source,
  };
}
