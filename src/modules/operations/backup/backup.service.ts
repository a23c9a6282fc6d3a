import type { Database } from '../../../platform/database/database';
import {
  appliedMigrations,
  lockSchema,
  migrationsOn,
  refuseUnknownMigrations,
} from '../../../platform/database/migrate';
import { liftTimeLimits } from '../../../platform/database/session';
import { requireTrigrams } from '../../../platform/database/trigrams';
import { Problem } from '../../../platform/problems/problem';
import { VERSION } from '../../../platform/settings/version';
import { type Entry, FORMAT, type Header, readBackup, writeBackup } from './backup-file';
import { BackupRepository, type Table } from './backup.repository';

export interface Totals {
  tables: number;
  rows: number;
}

export interface Restored extends Totals {
  /** Tables that somebody else had put in the database that was backed up. */
  foreignTables: string[];
}

/** The table with the columns that the backup names, in the backup's order. */
function withColumns(table: Table, names: string[]): Table {
  const columns = names.map((name) => {
    const column = table.columns.find((known) => known.name === name);
    if (column) return column;
    const detail = `The backup has a column ${table.name}.${name} that Bidasoa does not know.`;
    throw new Problem(400, 'damaged-backup', detail);
  });
  return { name: table.name, columns };
}

/** It is made with `new`, because it works on a database that is empty or not yet migrated. */
export class BackupService {
  private readonly contents: BackupRepository;

  constructor(private readonly database: Database) {
    this.contents = new BackupRepository(database);
  }

  /** One snapshot of the whole database, which holds up no reader and no writer. */
  backUp(file: string): Promise<Totals> {
    return this.database.transaction(async () => {
      const totals = { tables: 0, rows: 0 };
      await liftTimeLimits(this.database);
      await writeBackup(file, this.entries(totals));
      return totals;
    }, 'REPEATABLE READ');
  }

  /** Builds the schema that the backup had, fills it and migrates it, all in one transaction. */
  async restore(file: string, { migrations }: Header): Promise<Restored> {
    refuseUnknownMigrations(this.database, migrations, file);
    return this.database.transaction(async () => {
      await liftTimeLimits(this.database);
      await lockSchema(this.database);
      if ((await this.contents.tables()).length > 0) {
        const detail =
          'The database is not empty, and nothing was changed. Restore into a new --data-dir, ' +
          'or into a database on which no server has started.';
        throw new Problem(409, 'not-empty', detail);
      }
      await requireTrigrams(this.database);
      const executor = migrationsOn(this.database);
      for (const migration of await executor.getPendingMigrations()) {
        if (migrations.includes(migration.name)) await executor.executeMigration(migration);
      }
      const tables = await this.contents.tables();
      const done: Restored = { tables: 0, rows: 0, foreignTables: [] };
      await this.contents.withoutRules(tables, () => this.load(file, tables, done));
      await executor.executePendingMigrations();
      return done;
    });
  }

  private async *entries(totals: Totals): AsyncGenerator<Entry> {
    const takenAt = new Date().toISOString();
    const migrations = await appliedMigrations(this.database);
    yield { format: FORMAT, version: VERSION, takenAt, migrations };
    for (const table of await this.contents.tables()) {
      yield { table: table.name, columns: table.columns.map(({ name }) => name) };
      totals.tables += 1;
      for await (const rows of this.contents.batchesOf(table)) {
        totals.rows += rows.length;
        yield { rows };
      }
    }
    // A snapshot does not cover sequences. They are read last, so each is past every number used.
    yield* await this.contents.sequences();
  }

  private async load(file: string, tables: Table[], done: Restored): Promise<void> {
    let target: Table | undefined;
    for await (const entry of readBackup(file)) {
      if ('table' in entry) {
        const table = tables.find(({ name }) => name === entry.table);
        target = table && withColumns(table, entry.columns);
        if (!table) done.foreignTables.push(entry.table);
        else {
          // The migrations have put first rows in some tables.
          await this.contents.empty(table);
          done.tables += 1;
        }
      } else if ('rows' in entry && target) {
        await this.contents.insert(target, entry.rows);
        done.rows += entry.rows.length;
      } else if ('sequence' in entry) await this.contents.setSequence(entry);
    }
  }
}
