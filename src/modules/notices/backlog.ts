import type { Sql } from '../../platform/database/sql';

// A mail that waits for the morning's digest is not late.
const OLDEST_UNDELIVERED = `
  SELECT coalesce(extract(epoch FROM now() - least(
    (SELECT created_at FROM notices WHERE dispatched_at IS NULL ORDER BY id LIMIT 1),
    (SELECT min(created_at) FROM deliveries WHERE status = 'pending'))), 0)::float8 AS seconds`;

/** In real time. 0 when nothing waits. */
export async function oldestUndeliveredSeconds(sql: Sql): Promise<number> {
  const [row] = await sql.query<{ seconds: number }>(OLDEST_UNDELIVERED);
  return Math.max(0, row!.seconds);
}

/** Those that were given up, and wait for an admin to send them again. */
export async function countFailedDeliveries(sql: Sql): Promise<number> {
  const [row] = await sql.query<{ count: number }>(
    `SELECT count(*)::integer FROM deliveries WHERE last_error IS NOT NULL AND status = 'failed'`,
  );
  return row!.count;
}
