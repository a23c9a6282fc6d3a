import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Curves, CurveSource } from '../../../domain/propagation/curves';
import { DEFAULT_ANTENNA_HEIGHT_M } from '../../../domain/propagation/propagation';
import type { Station } from '../../../domain/stations/station';
import { MAP_FILES } from '../geometry/map-files';
import type { Remark, Screening } from '../screening';
import { Site } from '../search/site';
import { judge } from './criteria';
import { isMapped, positionWarnings } from './position-warnings';

const MODEL: Remark = {
  code: 'model',
  message:
    'The model of ERC/REC/(01)01 is taken to be ITU-R P.1546-6: 10 % of time, 50 % of locations, a rural receiver at 3 m.',
};

const NO_TERRAIN: Remark = {
  code: 'no-terrain',
  message: 'No terrain data is used. In the Pyrenees the real field can be far lower, or higher.',
};

const CURVES: Record<CurveSource, Remark> = {
  fit: { code: 'fitted-curves', message: "The curves are Bidasoa's own fit of ITU's table." },
  table: { code: 'tabulated-curves', message: "The curves are those of ITU's table." },
};

const DEFAULT_HEIGHT: Remark = {
  code: 'default-antenna-height',
  message: `No antenna height is given: ${DEFAULT_ANTENNA_HEIGHT_M} m is assumed.`,
  params: { heightM: DEFAULT_ANTENNA_HEIGHT_M },
};

const OFF_MAP: Remark = {
  code: 'off-map',
  message:
    'The station is outside the mapped border area, where land and sea are only roughly known.',
};

export function assumptionsFor(station: Station, curves: CurveSource): Remark[] {
  const assumptions = [MODEL, NO_TERRAIN, CURVES[curves]];
  if (station.antennaHeightM === undefined) assumptions.push(DEFAULT_HEIGHT);
  if (!isMapped(station)) assumptions.push(OFF_MAP);
  return assumptions;
}

/** To be raised with any change to the code that can move a result. */
const METHOD_VERSION = 'p1546-6/1';

const digests = new WeakMap<Curves, string>();

/** A digest of the map and of the curves, so that it changes with them and cannot be forgotten. */
function dataVersion(curves: Curves): string {
  let digest = digests.get(curves);
  if (!digest) {
    const hash = createHash('sha256');
    for (const path of Object.values(MAP_FILES)) hash.update(readFileSync(path));
    const fields = JSON.stringify(curves.figures, (_, value: unknown) =>
      typeof value === 'number' ? value.toFixed(4) : value,
    );
    digest = hash.update(fields).digest('hex').slice(0, 12);
    digests.set(curves, digest);
  }
  return digest;
}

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
