import { escapeIdentifier as quote } from 'pg';
import type { Database } from '../../../platform/database/database';
import { appliedMigrations } from '../../../platform/database/migrate';
import type { Transaction } from '../../../platform/database/sql';
import { VERSION } from '../../../platform/settings/version';
import { type Entry, FORMAT, writeBackup } from './backup-file';
import { listTables, type Table, type Totals, useExactText } from './catalogue';

const BATCH_BYTES = 4_000_000;
const BATCH_ROWS = 2000;

/** Few rows at a time of a table that holds files, so that memory stays flat. */
async function batchSize(tx: Transaction, { name, columns }: Table): Promise<number> {
  const sizes = columns.map((column) => {
    // Only octet_length sees through compression, and only these types have it.
    const measure = ['text', 'bytea'].includes(column.type) ? 'octet_length' : 'pg_column_size';
    return `coalesce(${measure}(${quote(column.name)}), 0)`;
  });
  const [largest] = await tx.query<{ bytes: number | null }>(
    `SELECT max(${sizes.join(' + ')}) AS bytes FROM ${quote(name)}`,
  );
  return Math.min(BATCH_ROWS, Math.ceil(BATCH_BYTES / (largest?.bytes || 1)));
}

async function* entriesOf(tx: Transaction, totals: Totals): AsyncGenerator<Entry> {
  const takenAt = new Date().toISOString();
  yield { format: FORMAT, version: VERSION, takenAt, migrations: await appliedMigrations(tx) };
  for (const table of await listTables(tx)) {
    const columns = table.columns.map(({ name }) => name);
    yield { table: table.name, columns };
    totals.tables += 1;
    const size = await batchSize(tx, table);
    const texts = columns.map((column) => `${quote(column)}::text`).join();
    await tx.query(`DECLARE copied NO SCROLL CURSOR FOR
      SELECT to_json(ARRAY[${texts}]) AS values FROM ${quote(table.name)}`);
    for (;;) {
      const batch = await tx.query<{ values: (string | null)[] }>(`FETCH ${size} FROM copied`);
      if (batch.length === 0) break;
      totals.rows += batch.length;
      yield { rows: batch.map(({ values }) => values) };
    }
    await tx.query('CLOSE copied');
  }
  // Sequences stand outside the snapshot. Read last, each is past every number in the rows.
  yield* await tx.query<Entry>(`SELECT sequencename AS sequence, last_value::text AS value
    FROM pg_sequences WHERE schemaname = current_schema() AND last_value IS NOT NULL
      AND sequencename <> 'migrations_id_seq' ORDER BY sequencename`);
}

/** One snapshot of the whole database, which holds up no reader and no writer. */
export function backUp(database: Database, file: string): Promise<Totals> {
  return database.transaction(async (tx) => {
    const totals = { tables: 0, rows: 0 };
    await useExactText(tx);
    await writeBackup(file, entriesOf(tx, totals));
    return totals;
  }, 'REPEATABLE READ');
}
