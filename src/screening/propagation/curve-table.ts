import { readFileSync, statSync } from 'node:fs';
import { Problem } from '../../problems/problem';
import { type Curves, DISTANCES_KM, forEachCurve, HEIGHTS_M, TIME_PERCENT } from './curves';

const KEY_COLUMNS = ['frequency_mhz', 'path', 'time_pct', 'distance_km', 'h1_m'];
const COLUMNS = [...KEY_COLUMNS, 'field_dbuvm'];

/** The whole of ITU's table takes half a megabyte. */
const MAX_BYTES = 10_000_000;

function refusal(path: string, cause: string): Problem {
  return new Problem(400, 'bad-p1546-table', `--p1546-table: ${path} ${cause}.`);
}

function readRows(path: string): string[][] {
  let text: string | undefined;
  try {
    const file = statSync(path);
    if (file.isFile() && file.size <= MAX_BYTES) text = readFileSync(path, 'utf8');
  } catch (error) {
    throw refusal(path, `cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
  if (text === undefined) throw refusal(path, 'is not a file of at most 10 MB');
  return text.split(/\r\n?|\n/).map((line) => line.split(',').map((cell) => cell.trim()));
}

/** Reads the curves from a CSV copy of ITU's table, which has one value to a row. */
export function readCurveTable(path: string): Curves {
  const [header = [], ...rows] = readRows(path);
  const missing = COLUMNS.filter((name) => !header.includes(name));
  if (missing.length > 0) throw refusal(path, `lacks the columns ${missing.join(', ')}`);

  const positions = COLUMNS.map((name) => header.indexOf(name));
  const fields = new Map<string, number>();
  for (const row of rows) {
    const [frequency, surface, time, distance, height, field] = positions.map((at) => row[at]);
    const key = [Number(frequency), surface, Number(time), Number(distance), Number(height)];
    if (field) fields.set(key.join(), Number(field));
  }

  const figures = forEachCurve((surface, frequencyMhz, heightIndex) =>
    DISTANCES_KM.map((distanceKm) => {
      const key = [frequencyMhz, surface, TIME_PERCENT, distanceKm, HEIGHTS_M[heightIndex]];
      const field = fields.get(key.join()) ?? NaN;
      if (Number.isFinite(field)) return field;
      const row = KEY_COLUMNS.map((name, index) => `${name} ${key[index]}`).join(', ');
      throw refusal(path, `has no field strength for ${row}`);
    }),
  );
  return { source: 'table', figures };
}
