import { Problem } from '../../../platform/problems/problem';

export function refuseBeyond(max: number, rows: number): void {
  if (rows <= max) return;
  const detail = `This format holds at most ${max} requests. Narrow the filters, or export as CSV.`;
  throw new Problem(400, 'export-too-large', detail, { params: { max } });
}
