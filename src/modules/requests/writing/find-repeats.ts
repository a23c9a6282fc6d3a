import type { Sql } from '../../../platform/database/sql';
import { sameCarrierKey } from '../../../domain/stations/same-station';
import type { Particulars } from '../history/recorded-event';
import { supersederSql } from '../storage/clearance-sql';
import type { CheckedLodging } from './check-lodgings';

// A station's key is its carrier's key followed by a polarisation, whose letters sort before `~`.
const FIND_REPEATS = {
  name: 'find-repeated-requests',
  text: `
    SELECT (
      SELECT json_build_object('id', r.id, 'reference', r.reference, 'operatorId', r.operator_id)
      FROM requests r
      WHERE r.station_key > given.key AND r.station_key < given.key || '~'
        AND (SELECT recorded_status FROM request_states WHERE request_id = r.id) <> 'withdrawn'
        AND (given.replaces IS NULL OR r.id NOT IN (SELECT id FROM line_of(given.replaces)))
        AND ${supersederSql('r', () => '$3')} IS NULL
      ORDER BY r.station_key LIMIT 1) AS repeats
    FROM unnest((SELECT $1::text[]), (SELECT $2::uuid[])) WITH ORDINALITY AS given (key, replaces, position)
    ORDER BY position`,
};

/** For each lodging, a request outside its line for the same station that is open, in force or refused. */
export async function findRepeats(
  sql: Sql,
  lodgings: readonly CheckedLodging[],
  now: Date,
): Promise<Particulars['repeats'][]> {
  const rows = await sql.query<{ repeats: Particulars['repeats'] | null }>(FIND_REPEATS, [
    lodgings.map(({ station }) => sameCarrierKey(station)),
    lodgings.map(({ replaces }) => replaces?.id ?? null),
    now.toISOString(),
  ]);
  return rows.map(({ repeats }) => repeats ?? undefined);
}
