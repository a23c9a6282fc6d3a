import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { checkBackup, readBackup } from '../../src/modules/operations/backup/backup-file';
import { BackupRepository } from '../../src/modules/operations/backup/backup.repository';
import { BackupService } from '../../src/modules/operations/backup/backup.service';
import { connect, type Connection } from '../../src/platform/database/connect';
import type { Database } from '../../src/platform/database/database';
import { appliedMigrations, migrationsOn } from '../../src/platform/database/migrate';
import { packagePath } from '../../src/platform/settings/package-root';
import { sampleStation as station } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { runCli } from '../support/cli';
import { Client } from '../support/client';
import { createDatabase } from '../support/postgres';
import { scratchFolder } from '../support/scratch';
import type { TestUser } from '../support/users';
import { verifyDatabase } from '../support/verify';

const folder = scratchFolder();
const file = join(folder, 'bidasoa.backup');
const toClose: Pick<Connection, 'close'>[] = [];
let app: TestApp;
let officer: TestUser;

async function emptyDatabase() {
  const databaseUrl = await createDatabase({ empty: true });
  const connection = await connect({ databaseUrl, dataDir: '', poolSize: 2 });
  toClose.push(connection);
  return { databaseUrl, database: connection.database };
}

async function restored(from: string) {
  const empty = await emptyDatabase();
  return {
    ...empty,
    ...(await new BackupService(empty.database).restore(from, await checkBackup(from))),
  };
}

/** Every row, rule and counter. */
async function everythingIn(database: Database) {
  const queries = (await new BackupRepository(database).tables()).map(
    ({ name }) => `SELECT '${name}' AS name, md5(t::text) FROM ${name} t ORDER BY 2`,
  );
  const found = [];
  for (const query of [
    ...queries,
    'SELECT sequencename, last_value FROM pg_sequences ORDER BY 1',
    'SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint ORDER BY 1, 2',
    'SELECT tgname, tgenabled FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1, 2',
  ]) {
    found.push(await database.query(query));
  }
  return found;
}

beforeAll(async () => {
  toClose.push((app = await startApp({ now: '2027-01-14T09:00:00Z' })));
  officer = await app.addUser();
  const remarks = 'Tab\t, "quotes", \\N, {braces},\nNULL, Irún \u{1F4E1}';
  const { body } = await officer.post('/requests', { station: { ...station, remarks } });
  await officer.post(`/requests/${body.id}/extensions`, { days: 5, reason: remarks });
  const scan = Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(300_000)]);
  expect((await officer.post('/attachments?filename=scan.pdf', scan)).status).toBe(201);
  expect(await runCli(['backup', file], app)).toMatchObject({ code: 0, stderr: '' });
});
afterAll(() => Promise.all(toClose.map(({ close }) => close())));

test('a restored database is the same in every row, rule and counter, and carries on', async () => {
  const { databaseUrl, database } = await emptyDatabase();
  expect(await runCli(['restore', file], { databaseUrl })).toMatchObject({ code: 0, stderr: '' });
  expect(await everythingIn(database)).toEqual(await everythingIn(app.database));

  const moved = await startApp({ databaseUrl });
  toClose.push(moved);
  const lodged = await new Client(moved.url, officer.token).post('/requests', { station });
  expect(lodged.body.reference).toBe('FR-2027-000002');
});

test('only its owner can read a backup', () => {
  expect(statSync(file).mode & 0o077).toBe(0);
});

test('a backup taken while requests are being lodged is consistent', async () => {
  const busy = join(folder, 'busy.backup');
  let done = false;
  const backingUp = new BackupService(app.database).backUp(busy).finally(() => (done = true));
  while (!done) await Promise.all([1, 2, 3].map(() => officer.post('/requests', { station })));
  await backingUp;
  expect((await verifyDatabase(await restored(busy))).faults.size).toBe(0);
});

test('a database that is not empty is refused and left alone', async () => {
  const before = await everythingIn(app.database);
  await expect(
    new BackupService(app.database).restore(file, await checkBackup(file)),
  ).rejects.toThrow('not empty');
  expect(await everythingIn(app.database)).toEqual(before);
});

const edited = (edit: (text: string) => string) => (bytes: Buffer) =>
  gzipSync(edit(gunzipSync(bytes).toString()));

test.each<[string, (bytes: Buffer) => Buffer]>([
  ['is empty', () => Buffer.alloc(0)],
  ['is cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['lacks its last byte', (bytes) => bytes.subarray(0, -1)],
  ['has a flipped bit', (bytes) => bytes.fill(bytes[9000] ^ 1, 9000, 9001)],
  ['was edited', edited((text) => text.replace('Hendaye', 'Urrugne'))],
  ['lacks its last line', edited((text) => text.slice(0, text.lastIndexOf('{"sha256"')))],
  ['has a line added', edited((text) => `${text}{"rows":[]}\n`)],
  ['is something else', () => gzipSync('null\n')],
])('a file that %s is refused', async (_fault, damage) => {
  const damaged = join(folder, 'damaged.backup');
  writeFileSync(damaged, damage(readFileSync(file)));
  await expect(checkBackup(damaged)).rejects.toThrow('is damaged or is not a backup');
});

test.each<[string, (bytes: Buffer) => Buffer]>([
  ['it is cut short', (bytes) => bytes.subarray(0, 9000)],
  ['it is not gzipped', (bytes) => gunzipSync(bytes)],
])('the refusal of a bad copy says that %s', async (cause, damage) => {
  const copy = join(folder, 'copy.backup');
  writeFileSync(copy, damage(readFileSync(file)));
  await expect(checkBackup(copy)).rejects.toThrow(cause);
});

test('a file that goes bad during the restore leaves the database empty', async () => {
  const cut = join(folder, 'cut.backup');
  writeFileSync(cut, readFileSync(file).subarray(0, -100));
  const { database } = await emptyDatabase();
  await expect(new BackupService(database).restore(cut, await checkBackup(file))).rejects.toThrow(
    'damaged',
  );
  expect(await new BackupRepository(database).tables()).toEqual([]);
});

test('a backup from a later release is refused', async () => {
  const header = await checkBackup(file);
  header.migrations.push('Later9');
  await expect(new BackupService(app.database).restore(file, header)).rejects.toThrow(
    'is newer than Bidasoa',
  );
});

test('an older backup is migrated as it is restored, less tables that are not ours', async () => {
  const older = join(folder, 'older.backup');
  const { database } = await emptyDatabase();
  await database.transaction(async (tx) => {
    const executor = migrationsOn(tx);
    const [first, second] = await executor.getPendingMigrations();
    for (const migration of [first, second]) await executor.executeMigration(migration);
    await tx.query("UPDATE administrations SET name = 'Renamed'; CREATE TABLE stray AS SELECT 1");
  });
  await new BackupService(database).backUp(older);
  const copy = await restored(older);
  expect(copy.foreignTables).toEqual(['stray']);
  expect(await appliedMigrations(copy.database)).toEqual(await appliedMigrations(app.database));
  const names = await copy.database.query('SELECT DISTINCT name FROM administrations');
  expect(names).toEqual([{ name: 'Renamed' }]);
});

test('a backup that cannot be written says why', async () => {
  await expect(new BackupService(app.database).backUp(folder)).rejects.toThrow('is not a file');
  await expect(new BackupService(app.database).backUp(join(folder, 'absent', 'x'))).rejects.toThrow(
    'Cannot write',
  );
});

test('a mistyped data folder is not backed up as an empty installation', async () => {
  const dataDir = join(folder, 'mistyped');
  const { code, stderr } = await runCli(['backup', join(folder, 'x'), '--data-dir', dataDir]);
  expect([code, existsSync(dataDir)]).toEqual([1, false]);
  expect(stderr).toContain(`There is no Bidasoa data in ${dataDir}`);
});

const FIXTURES = packagePath('test', 'fixtures', 'backups');

test.each(readdirSync(FIXTURES))('the kept backup %s opens whole', async (name) => {
  const kept = { rows: 0, requests: 0, table: '' };
  for await (const entry of readBackup(join(FIXTURES, name))) {
    if ('table' in entry) kept.table = entry.table;
    if (!('rows' in entry)) continue;
    kept.rows += entry.rows.length;
    if (kept.table === 'requests') kept.requests += entry.rows.length;
  }
  const { databaseUrl, database, rows, foreignTables } = await restored(join(FIXTURES, name));
  expect([rows, foreignTables]).toEqual([kept.rows, []]);
  expect((await verifyDatabase({ database })).faults.size).toBe(0);

  const reopened = await startApp({ databaseUrl });
  toClose.push(reopened);
  const reader = await reopened.addUser();
  const items = [];
  for (let cursor = ''; ;) {
    const page = (await reader.get(`/requests?limit=200${cursor}`)).body;
    items.push(...page.items);
    if (!page.nextCursor) break;
    cursor = `&cursor=${page.nextCursor}`;
  }
  expect(items).toHaveLength(kept.requests);
  expect(kept.requests).toBeGreaterThan(0);
  for (const { id } of items) expect((await reader.get(`/requests/${id}/events`)).status).toBe(200);
});
