import type { Sql } from '../../../platform/database/sql';
import type { HoldCode } from '../../../domain/procedure/state';
import { hasHoldSql } from '../../requests/storage/clearance-sql';
import { HOLDS } from './occasions';

/**
 * Tells the requester of each request that has this hold, among those that `selection` gives, or
 * among all. Its operator is told too where it may already have heard that the station is cleared.
 */
export async function announceHolds(
  sql: Sql,
  code: HoldCode,
  selection?: [query: string, values: unknown[]],
): Promise<void> {
  const data = `jsonb_build_object('code', '${code}', 'sequence', s.sequence)`;
  await sql.query(
    `INSERT INTO messages (kind, request_id, data, administrations, operator_ids, occasion, urgent)
     SELECT 'hold', s.request_id, ${data}, ARRAY[s.requester],
       array_remove(ARRAY[CASE WHEN s.recorded_status = 'deemed-positive' THEN s.operator_id END], NULL),
       '${HOLDS}', true
     FROM request_states s
     WHERE ${hasHoldSql('s', [code])} ${selection ? `AND s.request_id IN (${selection[0]})` : ''}
       AND NOT EXISTS (SELECT FROM messages m
         WHERE m.request_id = s.request_id AND m.kind = 'hold' AND m.data = ${data})
     ORDER BY s.request_id`,
    selection?.[1],
  );
}
