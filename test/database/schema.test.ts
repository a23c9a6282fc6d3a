import { setImmediate } from 'node:timers/promises';
import { BackupRepository } from '../../src/modules/operations/backup/backup.repository';
import { Clock } from '../../src/platform/database/clock';
import type { Database } from '../../src/platform/database/database';
import { Installation } from '../../src/platform/database/installation.entity';
import { appliedMigrations } from '../../src/platform/database/migrate';
import {
  type OpenInstallation,
  openInstallation,
} from '../../src/platform/database/open-installation';
import { Jobs } from '../../src/platform/jobs/jobs';
import { readSettings } from '../../src/platform/settings/read-settings';
import { createDatabase, queryOnce } from '../support/postgres';
import { until } from '../support/until';

const opened: OpenInstallation[] = [];
async function open(databaseUrl: string, sandbox = false) {
  const installation = await openInstallation(readSettings({ flags: { databaseUrl, sandbox } }));
  opened.push(installation);
  return installation;
}

let url: string;
let database: Database;

beforeAll(async () => {
  url = await createDatabase({ empty: true });
  [{ database }] = await Promise.all([1, 2, 3].map(() => open(url, true)));
});
afterAll(() => Promise.all(opened.map(({ close }) => close())));

describe('migrations', () => {
  test('instances that start together apply each migration once', async () => {
    const known = database.dataSource.migrations.map((migration) => migration.constructor.name);
    expect(await appliedMigrations(database)).toEqual(known);
  });

  test('entities and migrations agree on tables, keys, columns, types and nulls', async () => {
    const { entityMetadatas, driver } = database.dataSource;
    const line = (table: string, name: string, type: string, ...flags: (string | false)[]) =>
      [`${table}.${name}`, type, ...flags.filter(Boolean)].join(' ');
    const declared = entityMetadatas.flatMap(({ tableName, columns }) =>
      columns.map((column) => {
        const { databaseName, isArray, isNullable, isPrimary } = column;
        const type = driver.normalizeType(column) + (isArray ? '[]' : '');
        return line(tableName, databaseName, type, isNullable && 'null', isPrimary && 'key');
      }),
    );
    const columns = await database.query<Record<string, string>>(`
      SELECT relname, attname, format_type(atttypid, NULL) AS type, NOT attnotnull AS nullable,
        EXISTS (SELECT FROM pg_constraint
                WHERE conrelid = attrelid AND contype = 'p' AND attnum = ANY (conkey)) AS key
      FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
      WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND attnum > 0
        AND NOT attisdropped AND relname <> 'migrations'`);
    const migrated = columns.map(({ relname, attname, type, nullable, key }) =>
      line(relname, attname, type, nullable && 'null', key && 'key'),
    );
    expect(declared.sort()).toEqual(migrated.sort());
  });

  test('no column is a time without a zone', async () => {
    const columns = (await new BackupRepository(database).tables()).flatMap(
      (table) => table.columns,
    );
    expect(columns.filter(({ type }) => type.includes('without time zone'))).toEqual([]);
  });

  test('a database that is newer than the code is refused and left alone', async () => {
    const newer = await createDatabase();
    await queryOnce(newer, "INSERT INTO migrations (timestamp, name) VALUES (9e12, 'Later9')");
    await expect(open(newer)).rejects.toThrow(/database is newer than Bidasoa .* Later9/);
  });
});

describe('a sandbox', () => {
  test('stays one without the flag', async () => {
    expect((await open(url)).settings.sandbox).toBe(true);
  });

  test('is never made of an existing database, whose clock cannot move', async () => {
    const real = await createDatabase({ sandbox: false });
    await expect(open(real, true)).rejects.toThrow('can never become one');
    const { database, settings } = await open(real);
    expect(settings.sandbox).toBe(false);
    await expect(new Clock(database).set(new Date(0))).rejects.toThrow('only_a_sandbox');
  });

  test('has a clock that ticks on from where it is set, inside a transaction too', async () => {
    const set = new Date('2027-03-28T00:59:59.000Z');
    await database.transaction(async (tx) => {
      await new Clock(tx).set(set);
      const first = await new Clock(tx).now();
      expect(+first).toBeGreaterThanOrEqual(+set);
      expect(+first).toBeLessThan(+set + 60_000);
      await until(async () => (await new Clock(tx).now()) > first);
    });
  });
});

describe('queries', () => {
  test('a day comes back as text', async () => {
    const sql = "SELECT '2027-03-28'::date AS day, '{2027-10-31}'::date[] AS days";
    expect(await database.query(sql)).toEqual([{ day: '2027-03-28', days: ['2027-10-31'] }]);
  });

  test('a transaction that swallowed an error does not pass for committed', async () => {
    const swallowing = database.transaction((tx) => tx.query('SELECT 1 / 0').catch(() => 'fine'));
    await expect(swallowing).rejects.toThrow('rolled back');
  });

  test('a write that fails undoes the transaction, with its own error', async () => {
    await database.query('CREATE TABLE written (one int)');
    const work = database.transaction(async (tx) => {
      await tx.query('INSERT INTO written VALUES (1)');
      await tx.query('SELECT 1 / 0');
    });
    await expect(work).rejects.toThrow('division by zero');
    expect(await database.query('DELETE FROM written RETURNING one')).toEqual([]);
    await database.query('DROP TABLE written');
  });

  test('a repository joins the transaction of its caller, and a rehearsal keeps nothing', async () => {
    const installation = database.dataSource.getRepository(Installation);
    const publicUrl = async () => (await installation.find())[0].publicUrl;
    const seen = await database.rehearse(async () => {
      await installation.updateAll({ publicUrl: 'https://example.org' });
      return publicUrl();
    });
    expect([seen, await publicUrl()]).toEqual(['https://example.org', null]);
  });

  test('a transaction cannot be used after its end', async () => {
    const leaked = await database.transaction(async (tx) => tx);
    await expect(leaked.query('SELECT 1')).rejects.toThrow('transaction is over');
  });
});

test('a job never overlaps itself, outlives a failure, and is waited for at the stop', async () => {
  const jobs = new Jobs();
  const logged = jest.spyOn(jobs['logger'], 'error').mockImplementation();
  const runs: { fail(error: Error): void; finish(value: unknown): void }[] = [];
  const run = () => new Promise((finish, fail) => runs.push({ finish, fail }));
  const tick = () => jobs.tick({ name: 'slow', run }, 3600);
  await tick();
  expect(runs).toHaveLength(0);

  jobs.start();
  await jobs.tick({ name: 'stopped', run }, 0);
  const first = tick();
  jobs.hasten('slow');
  await tick();
  expect(runs).toHaveLength(1);
  runs[0].fail(new Error('lost'));
  await first;
  void tick();
  await until(() => runs.length === 2);
  expect(logged).toHaveBeenCalledTimes(1);

  const stopping = jobs.stop().then(() => 'stopped');
  expect(await Promise.race([stopping, setImmediate()])).toBeUndefined();
  runs[1].finish(undefined);
  await stopping;
  expect(runs).toHaveLength(2);
});
