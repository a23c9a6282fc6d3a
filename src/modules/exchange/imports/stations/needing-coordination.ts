import type { Country } from '../../../../domain/procedure/parties';
import { invalid, Problem } from '../../../../platform/problems/problem';
import type { PreviewRow } from '../preview';
import type { ImportQueryDto } from './import-query.dto';

/** The warnings that cast no doubt on where a station stands or on what it radiates. */
const HARMLESS_WARNINGS = [
  'service-date-early',
  'off-raster',
  'polarisation-crossed',
  'row-hidden',
  'repeats-row',
];

/** A station that is wrongly left out goes on air uncoordinated, so any doubt keeps its row. */
function surelyNeedsNone({ screening, warnings }: PreviewRow): boolean {
  return (
    screening !== null &&
    !screening.coordinationRequired &&
    screening.marginDb >= 0 &&
    screening.warnings.length === 0 &&
    !screening.assumptions.some(({ code }) => code === 'off-map') &&
    warnings.every(({ code }) => HARMLESS_WARNINGS.includes(code))
  );
}

/** The rows that surely need no coordination under Annex 1. */
export function rowsNeedingNone(rows: PreviewRow[]): PreviewRow[] {
  // If the row that a kept one repeats were left out, leaving out the repeats would lose both.
  const repeated = new Set(
    rows
      .filter((row) => !surelyNeedsNone(row))
      .flatMap(({ warnings }) => warnings.filter(({ code }) => code === 'repeats-row'))
      .map(({ params }) => params?.row),
  );
  return rows.filter((row) => surelyNeedsNone(row) && !repeated.has(row.row));
}

/** Which rows are lodged must not depend on how busy the server is. */
export function requireAllScreened(rows: PreviewRow[]): void {
  const count = rows.filter(({ errors, screening }) => errors.length === 0 && !screening).length;
  if (count === 0) return;
  const detail = `Nothing was recorded: ${count} rows were not screened in the time allowed. Raise screeningSeconds, or give skip the rows that a preview left out, in place of onlyNeedingCoordination.`;
  throw new Problem(409, 'rows-not-screened', detail, { params: { count } });
}

/** The period of a request that was received runs whether or not the request is recorded. */
export function requireOwnStations({ onBehalfOf }: ImportQueryDto, own: Country): void {
  if (!onBehalfOf || onBehalfOf === own) return;
  const message = 'cannot go with onBehalfOf: every request that was received must be recorded';
  throw invalid([{ field: 'onlyNeedingCoordination', code: 'received-not-sifted', message }]);
}
