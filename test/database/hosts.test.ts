import { once } from 'node:events';
import { appendFileSync, chownSync, statSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { checkBackup } from '../../src/modules/operations/backup/backup-file';
import { BackupService } from '../../src/modules/operations/backup/backup.service';
import { connect } from '../../src/platform/database/connect';
import type { Database } from '../../src/platform/database/database';
import { DeadConnections } from '../../src/platform/database/dead-connections';
import { EmbeddedPostgres } from '../../src/platform/database/embedded/embedded-postgres';
import { migrate } from '../../src/platform/database/migrate';
import { makeCertificate } from '../notices/certificate';
import { sampleStation as station } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { runCli, spawnCli } from '../support/cli';
import { createDatabase, queryOnce } from '../support/postgres';
import { startRelay } from '../support/relay';
import { scratchFolder } from '../support/scratch';
import { until } from '../support/until';
import type { TestUser } from '../support/users';
import { verifyDatabase } from '../support/verify';

const ODD_SETTINGS = {
  DateStyle: 'SQL, DMY',
  TimeZone: 'Pacific/Kiritimati',
  IntervalStyle: 'sql_standard',
  bytea_output: 'escape',
  extra_float_digits: '-12',
  client_encoding: 'LATIN1',
  default_transaction_isolation: 'serializable',
  standard_conforming_strings: 'off',
  array_nulls: 'off',
  transform_null_equals: 'on',
  quote_all_identifiers: 'on',
  synchronous_commit: 'off',
};

const alter = (url: string, change: string) =>
  queryOnce(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} ${change}`);

function withQuery(url: string, query: Record<string, string>) {
  const address = new URL(url);
  for (const [name, value] of Object.entries(query)) address.searchParams.set(name, value);
  return address.href;
}

async function connected<T>(databaseUrl: string, work: (database: Database) => Promise<T>) {
  const { database, close } = await connect({ databaseUrl, dataDir: '', poolSize: 2 });
  return work(database).finally(close);
}

const start = (url: string) => connected(url, (database) => migrate(database, { sandbox: false }));
const readiness = async (app: TestApp) => (await fetch(`${app.url}/health/ready`)).status;

describe('on a database with odd settings, and more in its URL', () => {
  const file = join(scratchFolder(), 'backup');
  const backUp = (url: string) => connected(url, (it) => new BackupService(it).backUp(file));
  let app: TestApp;
  let officer: TestUser;

  async function madeOdd(url: string) {
    for (const [name, value] of Object.entries(ODD_SETTINGS)) {
      await alter(url, `SET ${name} = '${value}'`);
    }
    return withQuery(url, { options: '-c work_mem=7MB -c DateStyle=German -c lock_timeout=100' });
  }

  beforeAll(async () => {
    const databaseUrl = await madeOdd(await createDatabase());
    app = await startApp({ databaseUrl, now: '2027-01-14T11:00:00Z' });
    officer = await app.addUser();
    await officer.post('/requests', { station: { ...station, name: 'Œil-de-bœuf \\ 1' } });
  });
  afterAll(() => app.close());

  test("the host's tuning is kept, and what the code relies on is not the host's", async () => {
    const show = async (name: string) =>
      (await app.database.query<{ it: string }>('SELECT current_setting($1) AS it', [name]))[0].it;
    expect(await show('work_mem')).toBe('7MB');
    for (const [name, odd] of Object.entries(ODD_SETTINGS)) {
      expect([name, await show(name)]).not.toEqual([name, odd]);
    }
  });

  test('a request reads as anywhere else, and is found', async () => {
    const { items } = (await officer.get(`/requests?q=${encodeURIComponent('bœuf')}`)).body;
    expect(items).toMatchObject([
      {
        station: { ...station, name: 'Œil-de-bœuf \\ 1' },
        lodgedAt: expect.stringMatching(/^2027-01-14T11:/),
        deadline: { startsOn: '2027-01-14', lastDay: '2027-02-13' },
      },
    ]);
  });

  test('a backup restores and verifies, with pg_trgm and a stranger in another schema', async () => {
    await backUp(app.databaseUrl);
    const empty = await createDatabase({ empty: true });
    await queryOnce(
      empty,
      `CREATE SCHEMA "Add-ons"; CREATE EXTENSION pg_trgm SCHEMA "Add-ons"; CREATE SCHEMA "Our own";
       CREATE TABLE public.migrations AS SELECT 1 AS id, 'Stranger1' AS name`,
    );
    await alter(empty, 'SET search_path = "Our own", public');
    const rowsOf = (database: Database) =>
      database.query('SELECT r::text, e::text FROM requests r, events e');
    await connected(await madeOdd(empty), async (database) => {
      await new BackupService(database).restore(file, await checkBackup(file));
      expect(await rowsOf(database)).toEqual(await rowsOf(app.database));
      expect((await verifyDatabase({ database })).faults).toEqual(new Set());
    });
    expect(await backUp(empty)).toEqual(await backUp(app.databaseUrl));
  });

  test('an empty schema that comes first on the path does not empty the backup', async () => {
    const before = await backUp(app.databaseUrl);
    await app.database.query('CREATE SCHEMA AUTHORIZATION CURRENT_USER');
    expect(await backUp(app.databaseUrl)).toEqual(before);
  });

  test("a backup outlasts the host's time limits", async () => {
    const { backup } = await app.database.transaction(async (tx) => {
      await tx.query('LOCK TABLE events');
      const backup = app.apart(() => backUp(app.databaseUrl));
      const waiting = `SELECT FROM pg_locks WHERE relation = 'events'::regclass
        AND waitstart < clock_timestamp() - interval '200 ms'`;
      await Promise.race([backup, until(async () => (await tx.query(waiting)).length > 0)]);
      return { backup };
    });
    expect((await backup).rows).toBeGreaterThan(0);
  });
});

test('a server on a read-only database is not ready until that is undone', async () => {
  const databaseUrl = await createDatabase();
  await alter(databaseUrl, 'SET default_transaction_read_only = on');
  const app = await startApp({ databaseUrl, logLevel: 'silent' });
  try {
    expect(await readiness(app)).toBe(503);
    const writable = withQuery(databaseUrl, { options: '-c default_transaction_read_only=off' });
    await alter(writable, 'RESET ALL');
    expect(await readiness(app)).toBe(200);
    expect((await (await app.addUser()).post('/requests', { station })).status).toBe(201);
  } finally {
    await app.close();
  }
});

test('one that starts there with a mailbox says that it waits, logs a job’s failure once, and catches up', async () => {
  const databaseUrl = await createDatabase();
  await queryOnce(
    databaseUrl,
    `WITH added AS (INSERT INTO users (email, name, role, administration, language)
     VALUES ('a@example.org', 'Officer', 'officer', 'FR', 'fr') RETURNING id)
     INSERT INTO second_factors (user_id, secret) SELECT id, 'INTHECLEAR' FROM added`,
  );
  await alter(databaseUrl, 'SET default_transaction_read_only = on');
  const mailbox = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(mailbox, 'listening');
  const flags = [
    '--port',
    '0',
    '--imap-url',
    `imap://tray:secret@127.0.0.1:${(mailbox.address() as AddressInfo).port}`,
  ];
  const { child, output, ended } = spawnCli(['serve', ...flags], { databaseUrl });
  const logged = (msg: string) =>
    output.stderr
      .split('\n')
      .filter((line) => line.includes(msg) && line.includes('"job":"mailbox"'));
  try {
    await until(() => logged('A job failed').length > 0 && output.stdout !== '');
    expect(output.stdout).toMatch(/^Bidasoa listens at .*read-only\.\n$/);
    await alter(
      withQuery(databaseUrl, { options: '-c default_transaction_read_only=off' }),
      'RESET ALL',
    );
    await until(
      () =>
        /ready at.*first administrator/s.test(output.stdout) && logged('works again').length > 0,
    );
    expect(logged('A job failed')).toHaveLength(1);
    expect(await queryOnce(databaseUrl, 'SELECT FROM mailbox')).toHaveLength(1);
    const [{ secret }] = await queryOnce(databaseUrl, 'SELECT secret FROM second_factors');
    expect(secret).toMatch(/^aes-256-gcm:/);
    expect(output.stderr).toContain('There was no secrets key at');
  } finally {
    child.kill();
    await ended;
    mailbox.close();
  }
});

test('a read-only database is named as the cause when it cannot be migrated or changed', async () => {
  const readOnly = (url: string) => ({
    databaseUrl: withQuery(url, { options: '-c default_transaction_read_only=on' }),
  });
  await expect(startApp(readOnly(await createDatabase({ empty: true })))).rejects.toThrow(
    /read-only.*on the primary first/,
  );
  expect(await runCli(['mailbox', 'forget'], readOnly(await createDatabase()))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is a standby'),
  });
});

test('connections that have gone silent are dropped, and one with a slow statement is not', async () => {
  const databaseUrl = await createDatabase();
  const relay = await startRelay(databaseUrl);
  await connected(relay.url, async (database) => {
    const watch = new DeadConnections(database.dataSource, 400);
    await database.query('SELECT pg_sleep(1)');
    const work = database.transaction(async () => {
      relay.freeze();
      await database.query('SELECT');
    });
    await expect(work).rejects.toThrow('Connection terminated');
    await until(() => database.query('SELECT 1').catch(() => false));
    watch.stop();
  }).finally(relay.close);
});

test('a search path with no schema on it is named at the start', async () => {
  const url = withQuery(process.env.TEST_POSTGRES_URL!, { options: '-c search_path=absent' });
  await expect(connected(url, async () => undefined)).rejects.toThrow(
    'no schema on its search_path',
  );
});

describe('on a PostgreSQL of its own, with a private authority', () => {
  const folder = scratchFolder();
  const authority = makeCertificate();
  let postgres: EmbeddedPostgres;

  function addFile(name: string, content: Buffer | string) {
    const data = join(folder, 'postgres', 'data');
    const { uid, gid } = statSync(data);
    writeFileSync(join(data, name), content, { mode: 0o600 });
    chownSync(join(data, name), uid, gid);
  }

  beforeAll(async () => {
    postgres = await EmbeddedPostgres.use(folder, { durable: false });
    await start(postgres.url);
    await postgres.release();
    addFile('server.crt', authority.cert);
    addFile('server.key', authority.key);
    addFile('standby.signal', '');
    appendFileSync(join(folder, 'postgres', 'data', 'postgresql.conf'), 'ssl = on\n');
    postgres = await EmbeddedPostgres.use(folder, { durable: false });
  });
  afterAll(() => postgres.release());

  test('a standby is not ready until it is promoted', async () => {
    const app = await startApp({ databaseUrl: postgres.url, logLevel: 'silent' });
    try {
      expect(await readiness(app)).toBe(503);
      await queryOnce(postgres.url, 'SELECT pg_promote()');
      expect(await readiness(app)).toBe(200);
    } finally {
      await app.close();
    }
  });

  test('TLS works with sslrootcert, and is refused without it or with a missing file', async () => {
    const tlsWith = (query: object) =>
      connected(withQuery(postgres.url, { sslmode: 'verify-full', ...query }), (database) =>
        database.query('SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()'),
      );
    expect(await tlsWith({ sslrootcert: authority.file })).toEqual([{ ssl: true }]);
    await expect(tlsWith({})).rejects.toThrow(/DATABASE_URL cannot be opened: self.signed/);
    await expect(tlsWith({ sslrootcert: join(folder, 'absent.pem') })).rejects.toThrow(
      /DATABASE_URL cannot be opened: .*absent\.pem/,
    );
  });

  test('the start says what to do when pg_trgm may not be created, or its library is gone', async () => {
    await queryOnce(postgres.url, "CREATE ROLE tenant LOGIN PASSWORD 'tenant'");
    await queryOnce(postgres.url, 'CREATE DATABASE shared');
    const shared = postgres.url.replace(/postgres$/, 'shared');
    await expect(start(withQuery(shared, { user: 'tenant', password: 'tenant' }))).rejects.toThrow(
      /permission denied.*run CREATE EXTENSION pg_trgm/,
    );
    await queryOnce(postgres.url, "UPDATE pg_proc SET probin = 'gone' WHERE probin ~ 'pg_trgm'");
    await expect(start(postgres.url)).rejects.toThrow(/needs .* pg_trgm.*postgresql18-contrib/);
  });
});
