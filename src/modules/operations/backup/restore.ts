import { escapeIdentifier as quote } from 'pg';
import type { Database } from '../../../platform/database/database';
import {
  lockSchema,
  migrationsOn,
  refuseUnknownMigrations,
} from '../../../platform/database/migrate';
import type { Transaction } from '../../../platform/database/sql';
import { Problem } from '../../../platform/problems/problem';
import { type Header, readBackup } from './backup-file';
import { listTables, type Table, type Totals, useExactText } from './catalogue';

export interface Restored extends Totals {
  /** Tables that somebody else had put in the database that was backed up. */
  foreignTables: string[];
}

async function requireEmpty(tx: Transaction): Promise<void> {
  if ((await listTables(tx)).length === 0) return;
  throw new Problem(
    409,
    'not-empty',
    'The database is not empty, and nothing was changed. Restore into a new --data-dir, or into ' +
      'a database on which no server has started.',
  );
}

async function createSchemaOf(tx: Transaction, { migrations }: Header): Promise<void> {
  const executor = migrationsOn(tx);
  for (const migration of await executor.getPendingMigrations()) {
    if (migrations.includes(migration.name)) await executor.executeMigration(migration);
  }
}

/**
 * Lifts the foreign keys and the triggers, so that tables load in any order and just as they were.
 * Unlike session_replication_role this needs no superuser, and putting a key back checks it.
 */
async function withoutRules(
  tx: Transaction,
  tables: Table[],
  work: () => Promise<void>,
): Promise<void> {
  const keys = await tx.query<{ table: string; name: string; definition: string }>(
    `SELECT conrelid::regclass::text AS table, quote_ident(conname) AS name,
       pg_get_constraintdef(oid) AS definition
     FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`,
  );
  for (const { table, name } of keys)
    await tx.query(`ALTER TABLE ${table} DROP CONSTRAINT ${name}`);
  for (const { name } of tables) await tx.query(`ALTER TABLE ${quote(name)} DISABLE TRIGGER USER`);
  await work();
  for (const { name } of tables) await tx.query(`ALTER TABLE ${quote(name)} ENABLE TRIGGER USER`);
  for (const { table, name, definition } of keys) {
    await tx.query(`ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition}`);
  }
}

function insertionInto(table: Table, columns: string[]): string {
  const values = columns.map((name, index) => {
    const column = table.columns.find((known) => known.name === name);
    if (column) return `(sent->>${index})::${column.type}`;
    const detail = `The backup has a column ${table.name}.${name} that Bidasoa does not know.`;
    throw new Problem(400, 'damaged-backup', detail);
  });
  return `INSERT INTO ${quote(table.name)} (${columns.map(quote).join()}) OVERRIDING SYSTEM VALUE
    SELECT ${values.join()} FROM jsonb_array_elements($1) AS sent`;
}

async function load(tx: Transaction, tables: Table[], file: string, done: Restored): Promise<void> {
  let insertion: string | undefined;
  for await (const entry of readBackup(file)) {
    if ('table' in entry) {
      const table = tables.find(({ name }) => name === entry.table);
      insertion = table && insertionInto(table, entry.columns);
      if (!table) done.foreignTables.push(entry.table);
      else {
        // Migrations put first rows in some tables.
        await tx.query(`TRUNCATE ${quote(table.name)}`);
        done.tables += 1;
      }
    } else if ('rows' in entry && insertion) {
      await tx.query(insertion, [JSON.stringify(entry.rows)]);
      done.rows += entry.rows.length;
    } else if ('sequence' in entry) {
      await tx.query('SELECT setval(to_regclass($1), $2)', [quote(entry.sequence), entry.value]);
    }
  }
}

/** Builds the schema that the backup had, fills it and migrates it, all in one transaction. */
export async function restore(database: Database, file: string, header: Header): Promise<Restored> {
  refuseUnknownMigrations(database, header.migrations, file);
  return database.transaction(async (tx) => {
    const done: Restored = { tables: 0, rows: 0, foreignTables: [] };
    await useExactText(tx);
    await lockSchema(tx);
    await requireEmpty(tx);
    await createSchemaOf(tx, header);
    const tables = await listTables(tx);
    await withoutRules(tx, tables, () => load(tx, tables, file, done));
    await tx.query(`ANALYZE ${tables.map(({ name }) => quote(name)).join()}`);
    await migrationsOn(tx).executePendingMigrations();
    return done;
  });
}
