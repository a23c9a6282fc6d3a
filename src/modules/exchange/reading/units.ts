import { foldText } from '../../../platform/validation/fold-text';

export type Quantity = 'frequency' | 'power' | 'height' | 'distance' | 'angle';

const same = (value: number): number => value;

/** Drops the noise of binary arithmetic: 2.1276 GHz is 2127.6 MHz, not 2127.6000000000004. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}

/** To a hundredth of a decibel. */
function dbwOf(watts: number): number {
  return Math.round(1000 * Math.log10(watts)) / 100;
}

/** For each quantity, the units that are read and how each becomes ours, which comes first. */
const CONVERSIONS: Record<Quantity, Record<string, (value: number) => number>> = {
  frequency: {
    MHz: same,
    kHz: (khz) => tidy(khz / 1e3),
    GHz: (ghz) => tidy(ghz * 1e3),
    Hz: (hz) => tidy(hz / 1e6),
  },
  power: { dBW: same, dBm: (dbm) => tidy(dbm - 30), W: dbwOf, kW: (kw) => dbwOf(kw * 1e3) },
  height: { m: same },
  distance: { km: same, m: (metres) => tidy(metres / 1e3) },
  angle: { '°': same },
};

const SPELLINGS: Record<string, string> = {
  MHz: 'mhz',
  kHz: 'khz',
  GHz: 'ghz',
  Hz: 'hz',
  dBW: 'dbw',
  dBm: 'dbm',
  W: 'w watt watts vatios',
  kW: 'kw',
  m: 'm metre metres meter meters metros',
  km: 'km kms kilometres kilometers kilometros',
  '°': '° º deg degre degres degree degrees grado grados',
};

const UNIT_OF_WORD = new Map(
  Object.entries(SPELLINGS).flatMap(([unit, words]) =>
    words.split(' ').map((word) => [word, unit] as const),
  ),
);

/** `word` is in lower case, without accents. */
export function unitNamed(word: string): string | undefined {
  return UNIT_OF_WORD.get(word);
}

/** After a unit of length, a raised 2 makes an area, and is no footnote mark. */
export function isSquared(before: string, mark: string): boolean {
  if (!/^[2²]$/.test(mark.trim())) return false;
  const word = /\p{L}*$/u.exec(before.trimEnd().slice(-20))![0];
  return /^k?m$/.test(unitNamed(foldText(word)) ?? '');
}

const AREA =
  /(?<![a-z])(k?m|kms|(kilo)?met(re|er|ro)s?) ?(\^?2|carres?|cuadrados?)\b|\b(ha|hectar(e|ea)s?|sq|square)\b/;

export function namesArea(text: string): boolean {
  return AREA.test(foldText(text));
}

/** A unit that is not read, and that must not be passed over as an idle word either. */
export function isForeignUnit(word: string): boolean {
  return (
    /^(mw|db|dbi|dbd|dbk|dbkw|ft|feet|pieds|pies|cm|mi|nm|gon|grades?|rad|radians?|%)$/.test(
      word,
    ) || namesArea(word)
  );
}

export function conversionOf(
  quantity: Quantity | undefined,
  unit: string,
): ((value: number) => number) | undefined {
  return quantity && CONVERSIONS[quantity][unit];
}

/** The gain of a half-wave dipole, by which e.i.r.p. is higher than e.r.p. */
export const DIPOLE_GAIN_DB = 2.15;
