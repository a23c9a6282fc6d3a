import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { packagePath } from '../../src/platform/settings/package-root';
import { Settings } from '../../src/platform/settings/settings';
import { sampleStation as station } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { createDatabase } from '../support/postgres';
import { startRelay } from '../support/relay';
import type { TestUser } from '../support/users';

let relay: Awaited<ReturnType<typeof startRelay>>;
let app: TestApp;
let officer: TestUser;
let port: number;

async function scrape() {
  const text = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
  const samples = [...text.matchAll(/^(\w\S*) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, name, value]) => [name, Number(value)]));
}

beforeAll(async () => {
  relay = await startRelay(await createDatabase());
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  ({ port } = probe.address() as AddressInfo);
  probe.close();
  const metrics = { host: '127.0.0.1', port };
  app = await startApp({ databaseUrl: relay.url, metrics, now: '2027-01-14T09:00:00Z' });
  officer = await app.addUser();
  await officer.post('/requests', { station }, { 'idempotency-key': 'old' });
});
afterAll(async () => {
  await app.close();
  relay.close();
});

test('the age of the oldest due deadline grows until the job records it', async () => {
  const age = async () => (await scrape()).bidasoa_oldest_due_deadline_age_seconds;
  expect(await age()).toBe(0);
  await app.setClock('2027-02-14T23:00:00Z');
  expect(Math.floor((await age()) / 3600)).toBe(24);
  await app.runJob('deadlines');
  expect(await age()).toBe(0);
});

test('a notice that waits shows its age', async () => {
  await app.database.query("UPDATE notices SET queued_at = now() - interval '2 hours'");
  const age = (await scrape()).bidasoa_oldest_undelivered_notice_age_seconds;
  expect(Math.floor(age / 3600)).toBe(2);
});

test('metrics name routes, never requests, and are not on the public port', async () => {
  await officer.get('/requests/FR-2027-000001');
  const names = Object.keys(await scrape()).join();
  expect(names).toContain('route="/api/v1/requests/:id",status="200"');
  expect(names).not.toContain('FR-2027');
  expect((await fetch(`${app.url}/metrics`)).status).toBe(404);
});

test('the example alerts use only metrics that exist', async () => {
  const used = readFileSync(packagePath('docs', 'monitoring.md'), 'utf8').match(/\bbidasoa_\w+/g)!;
  Object.assign(app.get(Settings), { seal: { validUntil: new Date() } });
  const served = Object.keys(await scrape()).join();
  Object.assign(app.get(Settings), { seal: undefined });
  expect(used.filter((name) => !served.includes(name))).toEqual([]);
});

test('pruning takes old working records and leaves the rest', async () => {
  await app.database.query("UPDATE idempotency_keys SET created_at = now() - interval '1 year'");
  await officer.post('/requests', { station }, { 'idempotency-key': 'new' });
  await app.runJob('prune');
  expect(await app.database.query('SELECT key FROM idempotency_keys')).toEqual([{ key: 'new' }]);
  expect((await officer.get('/requests')).body.items).toHaveLength(2);
});

test('with PostgreSQL away, no backlog is reported as zero', async () => {
  relay.cut();
  const metrics = await scrape();
  expect(metrics.bidasoa_database_up).toBe(0);
  expect(metrics).not.toHaveProperty('bidasoa_oldest_due_deadline_age_seconds');
});
