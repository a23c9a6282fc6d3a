import type { Sql } from '../../../platform/database/sql';

/** Signed into every statement, so that a sandbox's cannot pass for the real register's. */
export interface Origin {
  installation: string;
  sandbox: boolean;
}

export async function readOrigin(sql: Sql): Promise<Origin> {
  const [origin] = await sql.query<Origin>('SELECT id AS installation, sandbox FROM installation');
  return origin!;
}
