import { readFileSync, statSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { Problem } from '../../../platform/problems/problem';
import {
  type Curves,
  DISTANCES_KM,
  forEachCurve,
  HEIGHTS_M,
  TIME_PERCENT,
} from '../../../domain/propagation/curves';

const KEY_COLUMNS = ['frequency_mhz', 'path', 'time_pct', 'distance_km', 'h1_m'];
const COLUMNS = [...KEY_COLUMNS, 'field_dbuvm'];

/** The whole of ITU's table takes half a megabyte. */
const MAX_BYTES = 10_000_000;

/** No field is this far from zero, unless a spreadsheet took its decimal mark for thousands. */
const MAX_FIELD_DBUVM = 200;

function refusal(path: string, cause: string): Problem {
  return new Problem(400, 'bad-p1546-table', `--p1546-table: ${path} ${cause}.`);
}

function bytesOf(path: string): Buffer {
  try {
    const file = statSync(path);
    if (file.isFile() && file.size <= MAX_BYTES) return readFileSync(path);
  } catch (error) {
    throw refusal(path, `cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
  throw refusal(path, 'is not a file of at most 10 MB');
}

/** A row of another width is refused: an unquoted decimal comma would cut its field short. */
function readRows(path: string): string[][] {
  const bytes = bytesOf(path);
  const delimiter = [';', '\t'].find((mark) => bytes.subarray(0, 100).includes(mark)) ?? ',';
  try {
    const rows = parse(bytes, {
      bom: true,
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      skip_empty_lines: true,
      trim: true,
    });
    return rows.map((cells) => cells.map((cell) => cell.trim().toLowerCase()));
  } catch (error) {
    throw refusal(path, `is not a regular CSV file (${(error as Error).message})`);
  }
}

function numberOf(cell = ''): number {
  return cell ? Number(cell.replace(',', '.').replace('\u2212', '-')) : NaN;
}

function rowNamed(key: unknown[]): string {
  return KEY_COLUMNS.map((name, index) => `${name} ${String(key[index])}`).join(', ');
}

/** Reads the curves from a CSV copy of ITU's table, which has one value to a row. */
export function readCurveTable(path: string): Curves {
  const [header = [], ...rows] = readRows(path);
  const missing = COLUMNS.filter((name) => !header.includes(name));
  if (missing.length > 0) throw refusal(path, `lacks the columns ${missing.join(', ')}`);

  const positions = COLUMNS.map((name) => header.indexOf(name));
  const fields = new Map<string, number[]>();
  for (const row of rows) {
    const [frequency, surface, time, distance, height, field] = positions.map((at) => row[at]);
    const key = rowNamed([numberOf(frequency), surface, ...[time, distance, height].map(numberOf)]);
    if (!fields.get(key)?.push(numberOf(field))) fields.set(key, [numberOf(field)]);
  }

  const figures = forEachCurve((surface, frequencyMhz, heightIndex) =>
    DISTANCES_KM.map((distanceKm) => {
      const row = rowNamed([
        frequencyMhz,
        surface,
        TIME_PERCENT,
        distanceKm,
        HEIGHTS_M[heightIndex],
      ]);
      const [field = NaN, other] = new Set(fields.get(row));
      if (other !== undefined) throw refusal(path, `has two field strengths for ${row}`);
      if (Math.abs(field) < MAX_FIELD_DBUVM) return field;
      throw refusal(path, `has no field strength for ${row}`);
    }),
  );
  return { source: 'table', figures };
}
