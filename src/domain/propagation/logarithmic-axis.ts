/** The line through two points on a logarithmic axis, also beyond them. */
export function logLine(x: number, x0: number, y0: number, x1: number, y1: number): number {
  return y0 + ((y1 - y0) * Math.log(x / x0)) / Math.log(x1 / x0);
}

/** The first index of ascending `values` that holds more than `x`, or their length. */
export function firstAbove(values: readonly number[], x: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle]! > x) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Places values among nominal ones. A position is an index with a fraction: 2.5 is half-way, on a
 * logarithmic scale, from the third nominal value to the fourth.
 */
export class LogarithmicAxis {
  private readonly logarithms: number[];

  constructor(nominal: readonly number[]) {
    this.logarithms = nominal.map(Math.log);
  }

  positionOf(x: number): number {
    const { logarithms } = this;
    const logarithm = Math.log(x);
    const below =
      Math.max(1, Math.min(firstAbove(logarithms, logarithm), logarithms.length - 1)) - 1;
    return below + (logarithm - logarithms[below]!) / (logarithms[below + 1]! - logarithms[below]!);
  }
}
