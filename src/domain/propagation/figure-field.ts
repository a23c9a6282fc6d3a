import {
  DISTANCES_KM,
  type Figure,
  HEIGHTS_M,
  type NominalFrequency,
  TIME_PERCENT,
} from './curves';
import { LogarithmicAxis, logLine } from './logarithmic-axis';

// The § numbers are those of Annex 5 of Recommendation ITU-R P.1546-6.

export const distanceAxis = new LogarithmicAxis(DISTANCES_KM);
export const heightAxis = new LogarithmicAxis(HEIGHTS_M);

/** §2. */
export function freeSpace(distanceKm: number): number {
  return 106.9 - 20 * Math.log10(distanceKm);
}

/** §2: how far above free space the field may be over water. */
export function seaEnhancement(distanceKm: number): number {
  return 2.38 * (1 - Math.exp(-distanceKm / 8.94)) * Math.log10(50 / TIME_PERCENT);
}

/** §5: one curve at a position on the distance axis. */
function curveAt(curve: number[], position: number): number {
  const below = Math.min(Math.floor(position), curve.length - 2);
  return curve[below]! + (curve[below + 1]! - curve[below]!) * (position - below);
}

/** §4.1: a figure at a position on each axis. It extrapolates on both sides of the heights. */
export function figureAt(figure: Figure, height: number, distance: number): number {
  const below = Math.max(0, Math.min(Math.floor(height), figure.length - 2));
  const lower = curveAt(figure[below]!, distance);
  return lower + (curveAt(figure[below + 1]!, distance) - lower) * (height - below);
}

/** §4.3 b: the correction for an antenna below the terrain ahead, as a knife edge at 9 km. */
function obstruction(frequencyMhz: NominalFrequency, heightM: number): number {
  const clearanceDeg = (Math.atan(-heightM / 9000) * 180) / Math.PI;
  const nu = (frequencyMhz === 600 ? 3.31 : 6) * clearanceDeg - 0.1;
  return 6.03 - (6.9 + 20 * Math.log10(Math.sqrt(nu * nu + 1) + nu));
}

const OBSTRUCTION_AT_10_M = { 600: obstruction(600, -10), 2000: obstruction(2000, -10) };

/** §4.2 and §4.3: over land from under 10 m, at a position on the distance axis. */
export function lowOverLand(
  figure: Figure,
  frequencyMhz: NominalFrequency,
  heightM: number,
  distance: number,
): number {
  const at10 = curveAt(figure[0]!, distance);
  const at20 = curveAt(figure[1]!, distance);
  const at0 = at10 + (at10 - at20 + OBSTRUCTION_AT_10_M[frequencyMhz]) / 2;
  return at0 + (heightM < 0 ? obstruction(frequencyMhz, heightM) : (heightM / 10) * (at10 - at0));
}

/** §18: the range at which 0.6 of the Fresnel zone is just clear, for a receiver at 10 m. */
function fresnelRangeKm(frequencyMhz: number, heightM: number): number {
  const byFrequency = 0.0000389 * frequencyMhz * heightM * 10;
  const byHorizon = 4.1 * (Math.sqrt(heightM) + Math.sqrt(10));
  return (byFrequency * byHorizon) / (byFrequency + byHorizon);
}

/** §4.2: over the sea from 3 to 10 m. */
export function lowOverSea(
  figure: Figure,
  frequencyMhz: NominalFrequency,
  heightM: number,
  distanceKm: number,
  ceiling: number,
): number {
  const clearKm = fresnelRangeKm(frequencyMhz, heightM);
  if (distanceKm <= clearKm) return ceiling;

  const clearAt20Km = fresnelRangeKm(frequencyMhz, 20);
  const distance = distanceAxis.positionOf(Math.max(distanceKm, clearAt20Km));
  const extrapolated = figureAt(figure, heightAxis.positionOf(heightM), distance);
  if (distanceKm < clearAt20Km) {
    const whileClear = freeSpace(clearKm) + seaEnhancement(clearKm);
    return logLine(distanceKm, clearKm, whileClear, clearAt20Km, extrapolated);
  }
  const weight = (distanceKm - clearAt20Km) / distanceKm;
  return (
    (1 - weight) * extrapolated + weight * lowOverLand(figure, frequencyMhz, heightM, distance)
  );
}
