import type { FieldIssue } from '../../problems/problem';
import { positionWarnings } from '../../screening/verdict/position-warnings';
import { checkStation } from '../../stations/check-station';
import { sameStationKey } from '../../stations/same-station';
import type { Station } from '../../stations/station';
import { stationWarnings } from '../../stations/station-warnings';
import { refuseAbsentRows } from './corrections';
import type { Fill, OnProgress, ReadOptions, ReadRow } from './reading';
import { readRow } from './values/read-row';
import type { Source } from './values/source';

const PROGRESS_EVERY = 500;

function repeats(row: number): FieldIssue {
  const message = `The same carrier on the same antenna as row ${row}.`;
  return { field: 'row', code: 'repeats-row', message, params: { row } };
}

/** Most often the minutes and seconds were lost on the way. */
function wholeDegrees(station: Station): FieldIssue[] {
  const field = (['latitude', 'longitude'] as const).find((axis) => station[axis] % 1 === 0);
  const message = 'is a whole number of degrees: check that its minutes and seconds were not lost';
  return field ? [{ field, code: 'position-whole-degrees', message }] : [];
}

function byRow(fills: Fill[]): Map<number | undefined, Fill[]> {
  const groups = new Map<number | undefined, Fill[]>();
  for (const fill of fills) {
    const group = groups.get(fill.row) ?? [];
    groups.set(fill.row, [...group.filter(({ field }) => field !== fill.field), fill]);
  }
  return groups;
}

/** Reads each row's values and puts them through the API's own checks. */
export function* checkRows(
  source: Source,
  options: ReadOptions,
  onProgress?: OnProgress,
): Iterable<ReadRow> {
  const fills = byRow(options.fills ?? []);
  const skipped = new Set(options.skippedRows);
  const seen = new Set<number>();
  const firstRows = new Map<string, number>();

  for (const sourceRow of source.rows) {
    const { row } = sourceRow;
    if (seen.size % PROGRESS_EVERY === 0) onProgress?.(seen.size, source.count);
    seen.add(row);
    if (skipped.has(row)) continue;

    const ownFills = [...(fills.get(undefined) ?? []), ...(fills.get(row) ?? [])];
    const { values, errors, warnings } = readRow(sourceRow, source.habits, ownFills);
    const { operator, reference, ...read } = values;
    const checked = checkStation(read);
    const explained = new Set(errors.map(({ field }) => field));
    errors.push(...checked.errors.filter(({ field }) => !explained.has(field)));

    const station = errors.length === 0 ? checked.station : undefined;
    if (station) {
      warnings.push(...stationWarnings(station, options.deemedPositiveFrom));
      warnings.push(...wholeDegrees(station), ...positionWarnings(station));
      const key = sameStationKey(station);
      const first = firstRows.get(key);
      if (first === undefined) firstRows.set(key, row);
      else warnings.push(repeats(first));
    }
    yield {
      row,
      station: station ?? read,
      ...(operator != null && { operator: String(operator) }),
      ...(reference != null && { reference: String(reference) }),
      errors,
      warnings,
    };
  }
  refuseAbsentRows(options, seen);
}
