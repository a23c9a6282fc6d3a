import { chebyshevTerms, dot, type Fit, type Span, SPANS } from '../curves/curve-fit';
import { type Curves, DISTANCES_KM, forEachCurve } from '../../../domain/propagation/curves';

const ROUNDS = 40;

/** Gauss-Jordan on an augmented matrix. Normal equations are positive definite: no pivoting. */
function solve(matrix: number[][]): number[] {
  matrix.forEach((pivot, column) => {
    for (const row of matrix) {
      const factor = row === pivot ? 0 : row[column]! / pivot[column]!;
      pivot.forEach((value, index) => (row[index]! -= factor * value));
    }
  });
  return matrix.map((row, index) => row.at(-1)! / row[index]!);
}

function leastSquares(terms: number[][], values: number[], weights: number[]): number[] {
  const columns = terms[0]!.map((_, order) => terms.map((row) => row[order]!));
  return solve(
    columns.map((column) => {
      const weighted = column.map((value, index) => value * weights[index]!);
      return [...columns, values].map((other) => dot(weighted, other));
    }),
  );
}

/** Lawson's reweighting, since a verdict depends on the worst error and not on the mean one. */
function fitSpan(curve: number[], span: Span): number[] {
  const within = (km: number): boolean => km >= span.fromKm && km <= span.toKm;
  const terms = DISTANCES_KM.filter(within).map((km) => chebyshevTerms(span, km));
  const values = curve.filter((_, index) => within(DISTANCES_KM[index]!));
  let weights = values.map(() => 1);
  for (let round = 0; round < ROUNDS; round++) {
    const coefficients = leastSquares(terms, values, weights);
    const errors = terms.map((row, index) => Math.abs(dot(row, coefficients) - values[index]!));
    const total = dot(weights, errors);
    // No weight may vanish, or the series would be free to swing between the remaining points.
    weights = weights.map((weight, index) => (weight * errors[index]!) / total + 1e-3);
  }
  return leastSquares(terms, values, weights).map((value) => Number(value.toFixed(4)));
}

export function fitCurves({ figures }: Curves): Fit {
  return forEachCurve((surface, frequencyMhz, heightIndex) =>
    SPANS.map((span) => fitSpan(figures[surface][frequencyMhz][heightIndex]!, span)),
  );
}
