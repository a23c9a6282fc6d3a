import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { STATUSES } from '../../src/domain/procedure/state';
import { packagePath } from '../../src/platform/settings/package-root';
import { ok } from '../requests/desk';
import { runCli } from '../support/cli';
import { createDatabase, queryOnce } from '../support/postgres';
import { startServer } from '../support/server';

let demo;

beforeAll(async () => {
  demo = await startServer([], {
    command: 'demo',
    databaseUrl: await createDatabase({ empty: true }),
  });
});
afterAll(() => demo.stop());

const exportLines = () => demo.output.stdout.match(/export \w+=\S+/g);

test('both sides and their operators have requests in every status, with histories that verify', async () => {
  const officer = demo.client(/export ES=(\S+)/.exec(demo.output.stdout)[1]);
  for (const operator of ['Adour Mobile', 'Ebro Móvil']) {
    const { byStatus } = ok(await officer.get(`/requests/counts?operator=${operator}`));
    expect(STATUSES.filter((status) => byStatus[status] === 0)).toEqual([]);
  }
  expect(ok(await officer.get('/correspondence')).items).toMatchObject([{ isHolding: true }]);
  expect(await runCli(['verify'], { databaseUrl: demo.databaseUrl })).toMatchObject({ code: 0 });
});

test("the manual's walk prints what it says that it prints", async () => {
  const [, walk] = /```sh\n(fr\(\).*?)```/s.exec(readFileSync(packagePath('docs/walk.md'), 'utf8'));
  const { stdout } = await promisify(execFile)('sh', ['-ec', [...exportLines(), walk].join('\n')]);
  const promised = [...walk.matchAll(/# ("(?:status|clearance)".*)/g)].map((match) => match[1]);
  expect(promised.slice(-2)).toEqual(['"status":"deemed-positive"', '"clearance":"cleared"']);
  expect(stdout.trim().split('\n')).toEqual(promised);
});

test('the demo refuses a database that is not a sandbox', async () => {
  const databaseUrl = await createDatabase({ sandbox: false });
  expect(await runCli(['demo', '--port', '0'], { databaseUrl })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('was not created as a sandbox'),
  });
});

test('the demo refuses a sandbox that has accounts of its own', async () => {
  const databaseUrl = await createDatabase();
  await queryOnce(
    databaseUrl,
    `INSERT INTO users (email, name, role, administration, language)
     VALUES ('a@example.org', 'Officer', 'officer', 'FR', 'fr')`,
  );
  expect(await runCli(['demo', '--port', '0'], { databaseUrl })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('accounts of its own'),
  });
});
