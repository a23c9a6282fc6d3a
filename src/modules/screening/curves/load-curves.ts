import { readCurveFit } from './curve-fit';
import { readCurveTable } from './curve-table';
import type { Curves } from '../../../domain/propagation/curves';

const loaded = new Map<string | undefined, Curves>();

/** ITU's table if the user names a copy of it, else the project's fit. Read once in each thread. */
export function loadCurves(p1546Table?: string): Curves {
  let curves = loaded.get(p1546Table);
  if (!curves) {
    curves = p1546Table ? readCurveTable(p1546Table) : readCurveFit();
    loaded.set(p1546Table, curves);
  }
  return curves;
}
