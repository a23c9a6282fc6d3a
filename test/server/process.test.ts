import { once } from 'node:events';
import { chownSync, statSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { Client } from 'pg';
import { IS_ROOT } from '../../src/platform/database/embedded/account';
import { Cluster } from '../../src/platform/database/embedded/cluster';
import { runCli } from '../support/cli';
import { createDatabase, queryOnce } from '../support/postgres';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { until } from '../support/until';

// The tests of this group follow one another, on one folder, as creating one takes seconds.
describe('on the embedded PostgreSQL, under a folder that only its owner can enter', () => {
  const dataDir = join(scratchFolder(), 'données du service');
  const cluster = new Cluster(dataDir);
  // These are meant for some other PostgreSQL, and each would stop or spoil a connection to ours.
  const strangers = {
    PGSSLMODE: 'require',
    PGSSLNEGOTIATION: 'direct',
    PGOPTIONS: '-c default_transaction_read_only=on',
  };
  const env = { LANG: '', LC_ALL: '', ...strangers };
  const start = () => startServer(['--data-dir', dataDir, '--log-level', 'debug'], { env });
  const addOfficer = (email: string) =>
    runCli([
      ...['user', 'add', '--data-dir', dataDir, '--email', email, '--name', 'Officier délégué'],
      ...['--role', 'officer', '--administration', 'FR', '--with-token'],
    ]);
  let server: TestServer;
  let token: string;

  afterAll(() => server?.stop());

  test('two first commands at once both succeed, and leave nothing running', async () => {
    const results = await Promise.all(['a@example.org', 'b@example.org'].map(addOfficer));
    expect(results).toMatchObject([0, 0].map((code) => ({ code, stderr: '' })));
    token = results[0].stdout.trim();
    expect(cluster.server()).toBeUndefined();
    expect(statSync(dataDir).mode & 0o077).toBe(0);
  });

  test('the server prints its address and how to create the first account', async () => {
    server = await start();
    expect(server.output.stdout).toContain(`FR  ${server.url}/`);
    expect(server.output.stdout).toContain('user add --data-dir');
    expect((await server.client(token).get('/me')).body.name).toBe('Officier délégué');
  });

  test('PostgreSQL is durable, in UTF-8, and asks for its password', async () => {
    const url = new URL(cluster.server()!.url);
    const sql = "SELECT current_setting('fsync') AS fsync, lower('É') AS folded";
    expect(await queryOnce(url.href, sql)).toEqual([{ fsync: 'on', folded: 'é' }]);
    url.password = 'wrong';
    await expect(queryOnce(url.href, sql)).rejects.toThrow('password authentication failed');
  });

  test('a command shares the running PostgreSQL and leaves it running', async () => {
    const { pid } = cluster.server()!;
    const { stdout } = await addOfficer('c@example.org');
    expect((await server.client(stdout.trim()).get('/me')).status).toBe(200);
    expect(cluster.server()?.pid).toBe(pid);
  });

  test('a PostgreSQL that is killed is started again', async () => {
    const { pid } = cluster.server()!;
    process.kill(pid, 'SIGKILL');
    await until(() => cluster.server()?.ready && cluster.server()?.pid !== pid);
    await until(async () => (await server.client(token).get('/me')).status === 200);
  });

  test('the log is JSON, and holds no token, password or address of a page', async () => {
    await server.client(token).get(`/me?token=${token}`);
    await fetch(`${server.url}/somewhere/${token}`);
    await until(() => server.output.stderr.includes('"route":"/*"'));
    const entries = server.output.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(entries).toContainEqual(expect.objectContaining({ route: '/api/v1/me', status: 200 }));
    for (const secret of [token, cluster.read('password')]) {
      expect(server.output.stderr).not.toContain(secret);
    }
  });

  test('after kill -9 PostgreSQL stops too, and the next start has all that was answered', async () => {
    await server.client(token).patch('/me', { language: 'es' });
    await server.kill();
    await until(() => !cluster.server());
    server = await start();
    expect((await server.client(token).get('/me')).body.language).toBe('es');
  });

  test('SIGTERM lets a call in progress finish, then stops everything', async () => {
    const { url } = cluster.server()!;
    const blocker = new Client(url);
    await blocker.connect();
    await blocker.query('BEGIN; SELECT FROM users FOR UPDATE');
    const call = server.client(token).patch('/me', { language: 'en' });
    const waiting = "SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'";
    await until(async () => (await queryOnce(url, waiting)).length > 0);

    const stopped = server.stop();
    await until(() => fetch(`${server.url}/health/live`).then(() => false, Boolean));
    await blocker.end();
    expect((await call).status).toBe(200);
    expect((await stopped).code).toBe(0);
    expect(cluster.server()).toBeUndefined();
  });

  (IS_ROOT ? test : test.skip)(
    "root does not take another account's database from it",
    async () => {
      chownSync(cluster.folder, 4242, 4242);
      const { code, stderr } = await addOfficer('d@example.org');
      expect([code, statSync(cluster.folder).uid]).toEqual([1, 4242]);
      expect(stderr).toContain('belongs to another account');
    },
  );
});

test('a port that is taken stops the start with a message that names it', async () => {
  const taken = createServer().listen(0, '127.0.0.1');
  await once(taken, 'listening');
  const { port } = taken.address() as AddressInfo;
  const databaseUrl = await createDatabase();
  const { code, stderr } = await runCli(['serve', '--port', `${port}`], { databaseUrl });
  taken.close();
  expect(code).toBe(1);
  expect(stderr).toContain(`--port ${port}: another program listens there.`);
});

test('a database that cannot be opened is named, without its password', async () => {
  const url = new URL(process.env.TEST_POSTGRES_URL!);
  Object.assign(url, { password: 'hunter2', pathname: 'absent' });
  const { code, stderr } = await runCli(['serve', '--port', '0'], { databaseUrl: url.href });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^The PostgreSQL of DATABASE_URL cannot be opened: .*\n$/);
  expect(stderr).not.toContain('hunter2');
});
