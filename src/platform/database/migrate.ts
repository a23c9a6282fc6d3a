import { MigrationExecutor } from 'typeorm';
import { Problem } from '../problems/problem';
import { VERSION } from '../settings/version';
import type { Database } from './database';
import { IS_READ_ONLY } from './outage';
import { isReadOnly, liftTimeLimits } from './session';
import { requireTrigrams } from './trigrams';

export async function appliedMigrations(database: Database): Promise<string[]> {
  const [table] = await database.query<{ found: boolean }>(
    // Another application on the search path may have a table of the same name.
    "SELECT to_regclass(format('%I.migrations', current_schema())) IS NOT NULL AS found",
  );
  if (!table?.found) return [];
  const rows = await database.query<{ name: string }>('SELECT name FROM migrations ORDER BY id');
  return rows.map(({ name }) => name);
}

/** Held until the transaction ends, so that instances that start together migrate once. */
export async function lockSchema(database: Database): Promise<void> {
  await database.query("SELECT pg_advisory_xact_lock(hashtext('bidasoa: schema'))");
}

export function migrationsOn(database: Database): MigrationExecutor {
  return new MigrationExecutor(database.dataSource, database.manager.queryRunner);
}

export function refuseUnknownMigrations(
  database: Database,
  names: string[],
  subject: string,
): void {
  const known = database.dataSource.migrations.map((each) => each.name ?? each.constructor.name);
  const unknown = names.filter((name) => !known.includes(name));
  if (unknown.length === 0) return;
  throw new Problem(
    409,
    'newer-than-code',
    `${subject} is newer than Bidasoa ${VERSION}, which does not know ${unknown.join(', ')}. ` +
      'Nothing was changed. Install the release that wrote it, or a later one.',
  );
}

/** For `verify`: migrating would change the evidence, perhaps under an earlier release's server. */
export async function requireThisRelease(database: Database): Promise<void> {
  const applied = await appliedMigrations(database);
  refuseUnknownMigrations(database, applied, 'The database');
  if (applied.length === database.dataSource.migrations.length) return;
  throw new Problem(
    409,
    'older-than-code',
    `The database is older than Bidasoa ${VERSION}, and was left as it is. Verify it with the ` +
      'release that serves it, or restore a backup of it with this one and verify that.',
  );
}

/** Applies every pending migration, or none. Only a database made here becomes a sandbox. */
export function migrate(database: Database, { sandbox }: { sandbox: boolean }): Promise<void> {
  return database.transaction(async () => {
    await liftTimeLimits(database);
    await lockSchema(database);
    const applied = await appliedMigrations(database);
    refuseUnknownMigrations(database, applied, 'The database');
    if (applied.length < database.dataSource.migrations.length && (await isReadOnly(database))) {
      const detail = `${IS_READ_ONLY} It has yet to be migrated: start Bidasoa ${VERSION} on the primary first.`;
      throw new Problem(503, 'older-than-code', detail);
    }
    await requireTrigrams(database);
    await migrationsOn(database).executePendingMigrations();
    if (sandbox && applied.length === 0)
      await database.query('UPDATE installation SET sandbox = true');
  });
}
