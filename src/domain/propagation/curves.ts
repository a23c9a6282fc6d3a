export const CURVE_SOURCES = ['fit', 'table'] as const;
export type CurveSource = (typeof CURVE_SOURCES)[number];

export const SURFACES = ['land', 'cold_sea', 'warm_sea'] as const;
export type Surface = (typeof SURFACES)[number];

/** The nominal frequencies on either side of the agreement's bands. */
export const FREQUENCIES_MHZ = [600, 2000] as const;
export type NominalFrequency = (typeof FREQUENCIES_MHZ)[number];

export const HEIGHTS_M = [10, 20, 37.5, 75, 150, 300, 600, 1200];

export const TIME_PERCENT = 10;

export function steps(first: number, last: number, step: number): number[] {
  return Array.from({ length: Math.round((last - first) / step) + 1 }, (_, i) => first + i * step);
}

export const DISTANCES_KM = [
  ...steps(1, 20, 1),
  ...steps(25, 100, 5),
  ...steps(110, 200, 10),
  ...steps(225, 1000, 25),
];

/** Something for each of the 48 curves that the screening needs, by height within a figure. */
export type ByCurve<T> = Record<Surface, Record<NominalFrequency, T[]>>;

/** One figure of Recommendation ITU-R P.1546: dB(µV/m) for 1 kW, by height and then by distance. */
export type Figure = number[][];

export interface Curves {
  source: CurveSource;
  figures: ByCurve<number[]>;
}

export function forEachCurve<T>(
  make: (surface: Surface, frequencyMhz: NominalFrequency, heightIndex: number) => T,
): ByCurve<T> {
  const over = (surface: Surface): Record<NominalFrequency, T[]> => ({
    600: HEIGHTS_M.map((_, index) => make(surface, 600, index)),
    2000: HEIGHTS_M.map((_, index) => make(surface, 2000, index)),
  });
  return { land: over('land'), cold_sea: over('cold_sea'), warm_sea: over('warm_sea') };
}
