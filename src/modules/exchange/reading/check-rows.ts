import type { FieldIssue } from '../../../platform/problems/problem';
import { positionWarnings } from '../../screening/verdict/position-warnings';
import { checkStation } from '../../stations/check-station';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import { carrierKeyOf, type ListedStation } from '../../../domain/stations/listed-station';
import { sameStationKey } from '../../../domain/stations/same-station';
import type { Station } from '../../../domain/stations/station';
import { frequencyWarnings, stationWarnings } from '../../../domain/stations/station-warnings';
import { checkListed, listedValues, mattersInAList } from './check-listed';
import { refuseAbsentRows } from './corrections';
import type { Fill, OnProgress, ReadOptions, ReadRow, ReadStation } from './reading';
import { readRow } from './values/read-row';
import type { Source } from './values/source';

const PROGRESS_EVERY = 500;

function repeats(row: number): FieldIssue {
  const message = `The same carrier on the same antenna as row ${row}.`;
  return { field: 'row', code: 'repeats-row', message, params: { row } };
}

/** Most often the minutes and seconds were lost on the way. */
function wholeDegrees(station: ListedStation): FieldIssue[] {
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

/** What is asked of a row, which depends on what its file is for. */
interface Rules<Checked> {
  keep: (values: ReadStation) => ReadStation;
  matters: (issue: FieldIssue) => boolean;
  check: (read: ReadStation) => { station?: Checked; errors: FieldIssue[] };
  warnings: (station: Checked) => FieldIssue[];
  /** Equal for two rows of which one repeats the other. */
  keyOf: (station: Checked) => string;
}

function toLodge(deemedPositiveFrom: Day): Rules<Station> {
  return {
    keep: (values) => values,
    matters: () => true,
    check: checkStation,
    warnings: (station) => stationWarnings(station, deemedPositiveFrom),
    keyOf: sameStationKey,
  };
}

function toList(country: Country): Rules<ListedStation> {
  return {
    keep: (values) => listedValues(values, country),
    matters: mattersInAList,
    check: checkListed,
    warnings: ({ frequencyMhz }) => frequencyWarnings(frequencyMhz),
    // Where a list gives no azimuths, only their names tell the sectors of a site apart.
    keyOf: (station) =>
      carrierKeyOf(station) + (station.azimuthDeg === undefined ? station.name : ''),
  };
}

/** Reads each row's values and puts them through the API's own checks. */
export function checkRows(
  source: Source,
  options: ReadOptions,
  onProgress?: OnProgress,
): Iterable<ReadRow> {
  return 'listOf' in options
    ? checkBy(toList(options.listOf), source, options, onProgress)
    : checkBy(toLodge(options.deemedPositiveFrom), source, options, onProgress);
}

function* checkBy<Checked extends ListedStation>(
  rules: Rules<Checked>,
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
    const found = readRow(sourceRow, source.habits, ownFills);
    const { operator, reference, ...values } = found.values;
    const read = rules.keep(values);
    const checked = rules.check(read);
    const errors = found.errors.filter(rules.matters);
    const warnings = found.warnings.filter(rules.matters);
    const explained = new Set(errors.map(({ field }) => field));
    errors.push(...checked.errors.filter(({ field }) => !explained.has(field)));

    const station = errors.length === 0 ? checked.station : undefined;
    if (station) {
      warnings.push(...rules.warnings(station));
      warnings.push(...wholeDegrees(station), ...positionWarnings(station));
      const key = rules.keyOf(station);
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
