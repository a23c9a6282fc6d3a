import type { Sql } from '../database/sql';

const KEPT_FOR_DAYS = 7;

export async function pruneIdempotencyKeys(sql: Sql): Promise<void> {
  await sql.query(
    'DELETE FROM idempotency_keys WHERE created_at < now() - make_interval(days => $1)',
    [KEPT_FOR_DAYS],
  );
}
