import type { Station } from '../../../domain/stations/station';
import { isMapped } from './position-warnings';
import type { CurveSource } from '../../../domain/propagation/curves';
import { DEFAULT_ANTENNA_HEIGHT_M } from '../../../domain/propagation/propagation';
import type { Remark } from '../screening';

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
