import type { Sql } from './sql';

/** The one clock of the procedure: PostgreSQL's, which a sandbox can move. */
export async function legalNow(sql: Sql): Promise<Date> {
  const [row] = await sql.query<{ now: Date }>({
    name: 'legal-now',
    text: 'SELECT legal_now() AS now',
  });
  return row!.now;
}

export async function isSandbox(sql: Sql): Promise<boolean> {
  const [row] = await sql.query<{ sandbox: boolean }>('SELECT sandbox FROM installation');
  return row!.sandbox;
}

/** The clock ticks on from `now`. Outside a sandbox a constraint refuses the change. */
export async function setSandboxClock(sql: Sql, now: Date): Promise<void> {
  await sql.query(
    `UPDATE installation
     SET clock_offset_ms = ceil(extract(epoch FROM $1::timestamptz - clock_timestamp()) * 1000)`,
    [now.toISOString()],
  );
}
