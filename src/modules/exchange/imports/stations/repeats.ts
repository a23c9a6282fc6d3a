import { type Caller, isStaff } from '../../../accounts/caller';
import type { Sql } from '../../../../platform/database/sql';
import type { FieldIssue } from '../../../../platform/problems/problem';
import { sameStationKey } from '../../../../domain/stations/same-station';
import { type ReadRow, stationOf } from '../../reading/reading';

const ROWS_PER_STATEMENT = 2000;

/** A request or a draft for the same carrier on the same antenna as a row. */
export interface Repeat {
  key: string;
  /** Its batch, or its submission. */
  origin: string | null;
  /** Null for a draft. */
  reference: string | null;
  /** False for a draft that has been lodged since: its request speaks for it. */
  isFlagged: boolean;
}

// An operator's sight ends at its own requests and drafts.
const FIND_REPEATS = `
  SELECT station_key AS key, batch_id AS origin, reference, true AS "isFlagged"
  FROM requests JOIN request_states ON request_id = id
  WHERE station_key = ANY ($1::text[]) AND ($2 OR requests.operator_id = $3)
    AND recorded_status NOT IN ('refused', 'withdrawn')
  UNION ALL
  SELECT station_key, submission_id, NULL, status = 'submitted' FROM drafts
  WHERE station_key = ANY ($1::text[]) AND operator_id = $3 AND status IN ('submitted', 'lodged')`;

/** For each valid row that has any, what it repeats within the caller's sight. */
export async function findRepeats(
  sql: Sql,
  caller: Caller,
  rows: ReadRow[],
): Promise<Map<ReadRow, Repeat[]>> {
  const repeats = new Map<ReadRow, Repeat[]>();
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    const keyed = rows.slice(start, start + ROWS_PER_STATEMENT).flatMap((row) => {
      const station = stationOf(row);
      return station ? [{ row, key: sameStationKey(station) }] : [];
    });
    const values = [keyed.map(({ key }) => key), isStaff(caller), caller.operatorId];
    const byKey = new Map<string, Repeat[]>();
    for (const repeat of await sql.query<Repeat>(FIND_REPEATS, values)) {
      if (!byKey.get(repeat.key)?.push(repeat)) byKey.set(repeat.key, [repeat]);
    }
    for (const { row, key } of keyed) {
      const found = byKey.get(key);
      if (found) repeats.set(row, found);
    }
  }
  return repeats;
}

function warningOf({ reference }: Repeat): FieldIssue {
  if (!reference) {
    const message =
      'The same carrier on the same antenna as a draft that awaits your Administration.';
    return { field: 'row', code: 'repeats-draft', message };
  }
  const message = `The same carrier on the same antenna as ${reference}, which is open or agreed.`;
  return { field: 'row', code: 'repeats-request', message, params: { reference } };
}

/** `own` is the batch or submission that these very rows have just become. */
export function flagRepeats(repeats: Map<ReadRow, Repeat[]>, own?: string): void {
  for (const [row, found] of repeats) {
    const repeat = found.find(({ origin, isFlagged }) => isFlagged && origin !== own);
    if (repeat) row.warnings.push(warningOf(repeat));
  }
}
