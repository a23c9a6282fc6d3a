import type { Sql } from '../../platform/database/sql';

/** The earliest expiry that the job has yet to record. One in the past shows that it is behind. */
export async function oldestDue(sql: Sql): Promise<Date | null> {
  const [row] = await sql.query<{ at: Date | null }>(
    'SELECT min(expiry_due_at) AS at FROM request_states',
  );
  return row!.at;
}
