import { escapeIdentifier as quote } from 'pg';
import type { Database } from '../../../platform/database/database';
import type { Row, Sequence } from './backup-file';

const BATCH_BYTES = 4_000_000;
const BATCH_ROWS = 2000;

export interface Table {
  name: string;
  /** Generated columns are left out, because PostgreSQL computes them again. */
  columns: { name: string; type: string }[];
}

/**
 * Reads and writes whole tables, inside the caller's transaction. It goes by PostgreSQL's catalogue
 * and not by the entities, because the schema may be that of another release.
 */
export class BackupRepository {
  constructor(private readonly database: Database) {}

  tables(): Promise<Table[]> {
    return this.database.query<Table>(`
      SELECT relname AS name,
        json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod))
          ORDER BY attnum) AS columns
      FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
      WHERE relnamespace = quote_ident(current_schema())::regnamespace AND relkind = 'r'
        AND relname <> 'migrations' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
      GROUP BY relname ORDER BY relname`);
  }

  async *batchesOf(table: Table): AsyncGenerator<Row[]> {
    const size = await this.batchSize(table);
    const texts = table.columns.map(({ name }) => `${quote(name)}::text`).join();
    await this.database.query(`DECLARE copied NO SCROLL CURSOR FOR
      SELECT to_json(ARRAY[${texts}]) AS values FROM ${quote(table.name)}`);
    for (;;) {
      const batch = await this.database.query<{ values: Row }>(`FETCH ${size} FROM copied`);
      if (batch.length === 0) break;
      yield batch.map(({ values }) => values);
    }
    await this.database.query('CLOSE copied');
  }

  sequences(): Promise<Sequence[]> {
    return this.database.query(`SELECT sequencename AS sequence, last_value::text AS value
      FROM pg_sequences WHERE schemaname = current_schema() AND last_value IS NOT NULL
        AND sequencename <> 'migrations_id_seq' ORDER BY sequencename`);
  }

  async setSequence({ sequence, value }: Sequence): Promise<void> {
    await this.database.query('SELECT setval(to_regclass($1), $2)', [quote(sequence), value]);
  }

  async empty({ name }: Table): Promise<void> {
    await this.database.query(`TRUNCATE ${quote(name)}`);
  }

  /** Each row has its values in the order of `columns`. */
  async insert({ name, columns }: Table, rows: Row[]): Promise<void> {
    const names = columns.map((column) => quote(column.name));
    const values = columns.map(({ type }, index) => `(sent->>${index})::${type}`);
    await this.database.query(
      `INSERT INTO ${quote(name)} (${names.join()}) OVERRIDING SYSTEM VALUE
       SELECT ${values.join()} FROM jsonb_array_elements($1) AS sent`,
      [JSON.stringify(rows)],
    );
  }

  /**
   * Lifts the foreign keys and the triggers, so that tables load in any order and just as they were.
   * Unlike session_replication_role this needs no superuser, and putting a key back checks it.
   */
  async withoutRules(tables: Table[], load: () => Promise<void>): Promise<void> {
    const keys = await this.database.query<{ table: string; name: string; definition: string }>(
      `SELECT conrelid::regclass::text AS table, quote_ident(conname) AS name,
         pg_get_constraintdef(oid) AS definition
       FROM pg_constraint WHERE contype = 'f' AND connamespace = quote_ident(current_schema())::regnamespace`,
    );
    const names = tables.map(({ name }) => quote(name));
    const alter = (change: string): Promise<unknown> =>
      this.database.query(`ALTER TABLE ${change}`);
    for (const { table, name } of keys) await alter(`${table} DROP CONSTRAINT ${name}`);
    for (const table of names) await alter(`${table} DISABLE TRIGGER USER`);
    await load();
    for (const table of names) await alter(`${table} ENABLE TRIGGER USER`);
    for (const key of keys)
      await alter(`${key.table} ADD CONSTRAINT ${key.name} ${key.definition}`);
    await this.database.query(`ANALYZE ${names.join()}`);
  }

  /** A table that holds files is read a few rows at a time, so that memory stays flat. */
  private async batchSize({ name, columns }: Table): Promise<number> {
    const sizes = columns.map((column) => {
      // Only octet_length sees through compression, and only these types have it.
      const measure = ['text', 'bytea'].includes(column.type) ? 'octet_length' : 'pg_column_size';
      return `coalesce(${measure}(${quote(column.name)}), 0)`;
    });
    const [largest] = await this.database.query<{ bytes: number | null }>(
      `SELECT max(${sizes.join(' + ')}) AS bytes FROM ${quote(name)}`,
    );
    return Math.min(BATCH_ROWS, Math.ceil(BATCH_BYTES / (largest?.bytes || 1)));
  }
}
