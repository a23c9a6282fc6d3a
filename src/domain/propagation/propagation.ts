import { LIMIT_HEIGHT_M } from '../stations/limits';
import type { Station } from '../stations/station';
import type { Curves, Surface } from './curves';
import {
  distanceAxis,
  figureAt,
  freeSpace,
  heightAxis,
  lowOverLand,
  lowOverSea,
  seaEnhancement,
} from './figure-field';
import { logLine } from './logarithmic-axis';

const MIN_DISTANCE_KM = 0.01;

/** Where the curves end. Further away the field is taken to fall no more, which overstates it. */
const MAX_DISTANCE_KM = 1000;
export const MAX_HEIGHT_M = 3000;
const MIN_HEIGHT_AT_SEA_M = 3;

/** The largest share of sea on a path that still has some land. */
export const NEARLY_ALL_SEA = 1 - 1e-9;

export type SeaKind = Exclude<Surface, 'land'>;

export const DEFAULT_ANTENNA_HEIGHT_M = 30;

export type Transmitter = Pick<Station, 'frequencyMhz' | 'effectiveHeightM' | 'antennaHeightM'>;

/**
 * Recommendation ITU-R P.1546-6 for one transmitter of 1 kW: 10 % of time, 50 % of locations, a
 * rural receiver at 3 m, no terrain data. The § numbers are those of its Annex 5. A `seaShare` of
 * exactly 1 is a case apart: one metre of land changes the height that counts.
 */
export class Propagation {
  /** The distances between which the height that counts goes from the mast's to the effective. */
  private readonly climbKm: readonly [number, number];
  private readonly effectiveHeightM: number;
  private readonly antennaHeightM: number;
  private readonly weightOf2000: number;
  private readonly receiverCorrection: number;
  private readonly dropKm: number;

  constructor(
    private readonly curves: Curves,
    { frequencyMhz, effectiveHeightM, antennaHeightM = DEFAULT_ANTENNA_HEIGHT_M }: Transmitter,
  ) {
    this.effectiveHeightM = effectiveHeightM;
    this.antennaHeightM = antennaHeightM;
    this.climbKm = [3, this.kmAtHeight(MAX_HEIGHT_M) ?? 15];
    this.weightOf2000 = logLine(frequencyMhz, 600, 0, 2000, 1);
    this.receiverCorrection =
      (3.2 + 6.2 * Math.log10(frequencyMhz)) * Math.log10(LIMIT_HEIGHT_M / 10);
    this.dropKm = (antennaHeightM - LIMIT_HEIGHT_M) / 1000;
  }

  /** Where over land the height that counts passes `heightM`, if it does. */
  kmAtHeight(heightM: number): number | undefined {
    const climbed = (heightM - this.antennaHeightM) / (this.effectiveHeightM - this.antennaHeightM);
    return climbed > 0 && climbed < 1 ? 3 + 12 * climbed : undefined;
  }

  /** §3: h1. */
  private heightM(distanceKm: number, seaShare: number): number {
    const { effectiveHeightM, antennaHeightM } = this;
    const climbed = Math.max(0, Math.min(1, (distanceKm - 3) / 12));
    return Math.min(
      MAX_HEIGHT_M,
      seaShare === 1
        ? Math.max(effectiveHeightM, MIN_HEIGHT_AT_SEA_M)
        : antennaHeightM + (effectiveHeightM - antennaHeightM) * climbed,
    );
  }

  /** The lowest and highest `elevation` over a range of distances. It turns only at `climbKm`. */
  elevations(nearKm: number, farKm: number, seaShare: number): [number, number] {
    const atNear = this.elevation(nearKm, seaShare);
    const atFar = this.elevation(farKm, seaShare);
    let low = Math.min(atNear, atFar);
    let high = Math.max(atNear, atFar);
    for (const km of this.climbKm) {
      if (km <= nearKm || km >= farKm) continue;
      low = Math.min(low, this.elevation(km, seaShare));
      high = Math.max(high, this.elevation(km, seaShare));
    }
    return [low, high];
  }

  /** The angle above the horizon at which the antenna sees the receiver, in radians. */
  elevation(distanceKm: number, seaShare: number): number {
    const riseM = LIMIT_HEIGHT_M - this.heightM(distanceKm, seaShare);
    return Math.atan(riseM / (1000 * Math.max(distanceKm, MIN_DISTANCE_KM)));
  }

  /** In dB(µV/m). */
  field(distanceKm: number, seaShare: number, sea: SeaKind): number {
    const km = Math.max(MIN_DISTANCE_KM, Math.min(distanceKm, MAX_DISTANCE_KM));
    const slantKm = this.slantKm(km);
    const inFreeSpace = freeSpace(slantKm);
    const ceiling = inFreeSpace + (seaShare > 0 ? seaShare * seaEnhancement(km) : 0);
    if (km <= 0.04) return inFreeSpace;

    const curveKm = Math.max(km, 1);
    const slope = km >= 1 ? km / slantKm : 1 / this.slantKm(1);
    const field =
      this.overPath(curveKm, this.heightM(km, seaShare), seaShare, sea, ceiling) +
      this.receiverCorrection +
      20 * Math.log10(slope);
    if (km >= 1) return Math.min(field, ceiling);

    // §15: from free space at 40 m to the curves at 1 km.
    const nearKm = this.slantKm(0.04);
    return Math.min(logLine(slantKm, nearKm, freeSpace(nearKm), this.slantKm(1), field), ceiling);
  }

  /** §14. */
  private slantKm(km: number): number {
    return Math.sqrt(km * km + this.dropKm * this.dropKm);
  }

  /** §8. */
  private overPath(
    km: number,
    h1: number,
    seaShare: number,
    sea: SeaKind,
    ceiling: number,
  ): number {
    if (seaShare === 0) return this.over('land', km, h1, ceiling);
    const overSea = this.over(sea, km, Math.max(h1, MIN_HEIGHT_AT_SEA_M), ceiling);
    if (seaShare === 1) return overSea;
    const overLand = this.over('land', km, h1, ceiling);
    const exponent = Math.max(1, 1 + (overSea - overLand) / 40);
    return overLand + (overSea - overLand) * (1 - (1 - seaShare) ** (2 / 3)) ** exponent;
  }

  /** §4 to §6: the whole distance over one surface. */
  private over(surface: Surface, km: number, heightM: number, ceiling: number): number {
    const { 600: figure600, 2000: figure2000 } = this.curves.figures[surface];
    const distance = distanceAxis.positionOf(km);
    let at600: number;
    let at2000: number;
    if (heightM >= 10) {
      const height = heightAxis.positionOf(heightM);
      at600 = Math.min(ceiling, figureAt(figure600, height, distance));
      at2000 = Math.min(ceiling, figureAt(figure2000, height, distance));
    } else if (surface === 'land') {
      at600 = lowOverLand(figure600, 600, heightM, distance);
      at2000 = lowOverLand(figure2000, 2000, heightM, distance);
    } else {
      at600 = lowOverSea(figure600, 600, heightM, km, ceiling);
      at2000 = lowOverSea(figure2000, 2000, heightM, km, ceiling);
    }
    const field = at600 + (at2000 - at600) * this.weightOf2000;
    return this.weightOf2000 > 1 ? Math.min(field, ceiling) : field;
  }
}
