import {
  hasPreferentialCode,
  modeOf,
  PREFERENTIAL_CODE_GROUPS,
} from '../../../domain/stations/bands';
import { OMNIDIRECTIONAL } from '../../../domain/stations/pattern';
import type { Station } from '../../../domain/stations/station';
import { exceedsLimits, judge, type Verdict } from '../verdict/criteria';
import { steps } from '../../../domain/propagation/curves';
import type { Remark } from '../screening';
import type { Site } from '../search/site';

export type Change = Partial<Record<'codeGroup' | 'tiltDeg' | 'azimuthDeg' | 'erpDbw', number>>;

/** A change with which the station would need no coordination. Each has been screened in full. */
export interface Remedy extends Remark {
  change: Change;
  /** The margin after the change. */
  marginDb: number;
}

type Proposal = Omit<Remedy, 'marginDb'>;

// Past these a station no longer serves the area that it was planned for.
const STEEPEST_TILT_DEG = -20;
const TURNS_DEG = steps(10, 90, 10).flatMap((turn) => [turn, -turn]);
const LEAST_ERP_DBW = -30;

function downtilts({ tiltDeg }: Station): Proposal[] {
  const first = Math.min(Math.ceil(tiltDeg) - 1, -STEEPEST_TILT_DEG);
  if (first < STEEPEST_TILT_DEG) return [];
  return steps(first, STEEPEST_TILT_DEG, -1).map((tilt) => ({
    code: 'more-downtilt',
    message: `Tilt the antenna down to ${tilt}°.`,
    change: { tiltDeg: tilt },
  }));
}

function turns({ azimuthDeg, horizontalPattern }: Station): Proposal[] {
  if (azimuthDeg === null || horizontalPattern === OMNIDIRECTIONAL) return [];
  return TURNS_DEG.map((turn) => (Math.round(azimuthDeg) + turn + 360) % 360).map((azimuth) => ({
    code: 'turn-antenna',
    message: `Turn the antenna to an azimuth of ${azimuth}°.`,
    change: { azimuthDeg: azimuth },
  }));
}

function lessPower({ maxErpDbw: erpDbw }: Verdict): Proposal[] {
  if (erpDbw < LEAST_ERP_DBW) return [];
  return [
    { code: 'less-power', message: `Lower the e.r.p. to ${erpDbw} dBW.`, change: { erpDbw } },
  ];
}

/** A preferential group alone or, failing that, with a smaller cut in power than without it. */
function codeGroups(station: Station, site: Site, verdict: Verdict): Proposal[] {
  if (hasPreferentialCode(station)) return [];
  const { from, to } = PREFERENTIAL_CODE_GROUPS[modeOf(station.frequencyMhz)][station.country];
  const use = `Use a preferential code group (${from} to ${to})`;
  const { coordinationRequired, maxErpDbw } = judge({ ...station, codeGroup: from }, site);
  if (!coordinationRequired) {
    return [
      {
        code: 'preferential-code-group',
        message: `${use}.`,
        change: { codeGroup: from },
        params: { from, to },
      },
    ];
  }
  if (maxErpDbw <= verdict.maxErpDbw || maxErpDbw < LEAST_ERP_DBW) return [];
  return [
    {
      code: 'preferential-code-group-and-less-power',
      message: `${use} and lower the e.r.p. to ${maxErpDbw} dBW.`,
      change: { codeGroup: from, erpDbw: maxErpDbw },
      params: { from, to },
    },
  ];
}

/** Of each kind of change, the smallest that clears the station. None if it is clear already. */
export function remediesFor(station: Station, site: Site, verdict: Verdict): Remedy[] {
  if (!verdict.coordinationRequired) return [];
  const kinds = [
    codeGroups(station, site, verdict),
    downtilts(station),
    turns(station),
    lessPower(verdict),
  ];
  return kinds.flatMap((proposals) => {
    const clearing = proposals.find(
      ({ change }) => !exceedsLimits({ ...station, ...change }, site),
    );
    if (!clearing) return [];
    const { change, params } = clearing;
    const { marginDb } = judge({ ...station, ...change }, site);
    return { ...clearing, params: { ...params, ...change }, marginDb };
  });
}
