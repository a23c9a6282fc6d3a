import { readFileSync } from 'node:fs';
import { packagePath } from '../../../platform/settings/package-root';
import {
  type ByCurve,
  type Curves,
  DISTANCES_KM,
  forEachCurve,
} from '../../../domain/propagation/curves';

export const FIT_FILE = packagePath('data', 'screening', 'p1546-fit.json');

export interface Span {
  fromKm: number;
  toKm: number;
  degree: number;
}

/** The fit proper ends at 300 km. A rough tail lets a station further away get an answer too. */
export const SPANS: Span[] = [
  { fromKm: 1, toKm: 300, degree: 16 },
  { fromKm: 300, toKm: 1000, degree: 3 },
];

/** For each curve and each span, the coefficients of a Chebyshev series in lg d. */
export type Fit = ByCurve<number[][]>;

export function chebyshevTerms({ fromKm, toKm, degree }: Span, distanceKm: number): number[] {
  const angle = Math.acos((2 * Math.log(distanceKm / fromKm)) / Math.log(toKm / fromKm) - 1);
  return Array.from({ length: degree + 1 }, (_, order) => Math.cos(order * angle));
}

export function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, index) => sum + value * b[index]!, 0);
}

/** The fit is read at the table's own distances, so that both are interpolated alike. */
export function readCurveFit(): Curves {
  const fit = JSON.parse(readFileSync(FIT_FILE, 'utf8')) as Fit;
  const figures = forEachCurve((surface, frequencyMhz, heightIndex) =>
    DISTANCES_KM.map((distanceKm) => {
      const span = SPANS.findIndex(({ toKm }) => distanceKm <= toKm);
      const coefficients = fit[surface][frequencyMhz][heightIndex]![span]!;
      return dot(coefficients, chebyshevTerms(SPANS[span]!, distanceKm));
    }),
  );
  return { source: 'fit', figures };
}
