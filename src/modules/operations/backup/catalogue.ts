import type { Sql } from '../../../platform/database/sql';

export interface Table {
  name: string;
  /** Generated columns are left out: they are computed again. */
  columns: { name: string; type: string }[];
}

/** Every table as PostgreSQL lists it, so that a new one cannot be forgotten. */
export function listTables(sql: Sql): Promise<Table[]> {
  return sql.query<Table>(`
    SELECT relname AS name,
      json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod))
        ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r'
      AND relname <> 'migrations' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);
}

/** Whatever the server's own settings, values are written and read in one exact text form. */
export async function useExactText(sql: Sql): Promise<void> {
  await sql.query(`SET LOCAL extra_float_digits = 3; SET LOCAL IntervalStyle = postgres;
    SET LOCAL bytea_output = hex; SET LOCAL statement_timeout = 0`);
}

export interface Totals {
  tables: number;
  rows: number;
}
