import { cleanLine } from '../../../src/validation/clean-text';
import { readNumber } from '../i18n/numbers';

export type Axis = 'latitude' | 'longitude';

/** O is west in French and in Spanish. */
const SIGNS: Record<Axis, Record<string, number>> = {
  latitude: { N: 1, S: -1 },
  longitude: { E: 1, W: -1, O: -1 },
};

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^([NSEWO+\-−])?\s*${NUMBER}(?:[°º:\s]+${NUMBER}(?:['’′´:\s]+${NUMBER})?)?[°º'’′´"”″\s]*([NSEWO])?$`,
);

/** Reads `43,35`, `43°21'05"N` or `1 46 30 O`. Undefined for anything that could be misread. */
export function readCoordinate(text: string, axis: Axis): number | undefined {
  const [, before, degrees, minutes, seconds, after] =
    ANGLE.exec(cleanLine(text).replace(/[–‑]/, '-').trim().toUpperCase()) ?? [];
  if (degrees === undefined || (before && after)) return undefined;
  const sign = { ...SIGNS[axis], '+': 1, '-': -1, '−': -1 }[before ?? after ?? '+'];
  const parts = [degrees, minutes, seconds].flatMap((part) => (part ? [readNumber(part)!] : []));
  const onlyLastHasDecimals = parts.slice(0, -1).every(Number.isInteger);
  if (!sign || !onlyLastHasDecimals || parts.slice(1).some((part) => part >= 60)) return undefined;
  const value = parts.reduce((sum, part, index) => sum + part / 60 ** index, 0);
  return sign * (parts.length === 1 ? value : Number(value.toFixed(6)));
}

/** `43°21′05″ N`. `west` is the language's letter for it. */
export function writeSexagesimal(value: number, axis: Axis, west: string): string {
  const seconds = Math.round(Math.abs(value) * 3600);
  const two = (part: number): string => String(Math.floor(part) % 60).padStart(2, '0');
  const [positive, negative] = axis === 'latitude' ? ['N', 'S'] : ['E', west];
  const angle = `${Math.floor(seconds / 3600)}°${two(seconds / 60)}′${two(seconds)}″`;
  return `${angle}\u00a0${value < 0 ? negative : positive}`;
}
