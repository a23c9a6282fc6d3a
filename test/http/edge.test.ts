import { preferredLanguage } from '../../src/platform/http/lang';
import { decodeCursor, encodeCursor } from '../../src/platform/http/paging';
import { startApp, type TestApp } from '../support/app';
import { createDatabase } from '../support/postgres';
import { startRelay } from '../support/relay';
import { until } from '../support/until';
import type { TestUser } from '../support/users';

const RATE_LIMIT = 200;
let relay: Awaited<ReturnType<typeof startRelay>>;
let app: TestApp;
let officer: TestUser;

beforeAll(async () => {
  relay = await startRelay(await createDatabase());
  app = await startApp({
    databaseUrl: relay.url,
    logLevel: 'silent',
    rateLimit: RATE_LIMIT,
    trustProxy: ['127.0.0.1'],
    publicUrl: 'https://coordination.example.org',
  });
  officer = await app.addUser();
});
afterAll(async () => {
  await app.close();
  relay.close();
});

const open = (path: string, init?: RequestInit) => fetch(app.url + path, init);

describe('bodies', () => {
  test.each([
    ['cut short', '{"language":'],
    ['not UTF-8', Buffer.from('{"name":"Irún"}', 'latin1')],
  ])('JSON that is %s is a 400 problem', async (_fault, body) => {
    const { status, headers, body: problem } = await officer.patch('/me', body);
    expect(status).toBe(400);
    expect(headers.get('content-type')).toContain('application/problem+json');
    expect(problem).toMatchObject({ status, code: 'malformed-json', errors: [{ field: 'body' }] });
  });

  test.each(['null', '[]', '7', '"text"', '{"__proto__":{"role":"admin"}}', '['.repeat(100_000)])(
    'a body that is no plain object is refused (%#)',
    async (body) => expect((await officer.patch('/me', body)).status).toBe(400),
  );

  test('every bad field is listed, unknown ones too', async () => {
    const { body } = await officer.patch('/me', { language: 'eu', colour: 'red' });
    expect(body.errors).toMatchObject([{ field: 'language' }, { field: 'colour' }]);
  });

  test('an empty body is {}, with or without a type', async () => {
    expect((await officer.patch('/me')).status).toBe(200);
    expect((await officer.patch('/me', '')).status).toBe(200);
  });

  test('a token may send JSON under a form’s type, as curl does, but a form may not', async () => {
    const form = { 'content-type': 'application/x-www-form-urlencoded' };
    expect((await officer.patch('/me', '\uFEFF{"language":"en"}', form)).body.language).toBe('en');
    expect((await app.anonymous.patch('/me', '{}', form)).body.code).toBe('not-json');
  });

  test('a body over 1 MB is a 413 that states the limit', async () => {
    const { status, body } = await officer.patch('/me', { name: 'x'.repeat(1_000_000) });
    expect([status, body.code, body.params]).toEqual([413, 'too-large', { maxBytes: 1_000_000 }]);
  });

  test('a sender of far too much still reads the 413', async () => {
    for (let round = 0; round < 5; round++) {
      expect((await officer.patch('/me', Buffer.alloc(12_000_000))).status).toBe(413);
    }
  });
});

describe('addresses', () => {
  test.each([
    ['GET', '/api/v1/nothing', 404],
    ['POST', '/api/v1/nothing', 404],
    ['POST', '/nothing', 404],
    ['GET', '/metrics', 404],
    ['GET', '/assets/nothing.js', 404],
    ['GET', '/api/v1/%zz', 400],
  ])('%s %s is a %d problem', async (method, path, status) => {
    expect(await (await open(path, { method })).json()).toMatchObject({ status, errors: [] });
  });

  test('a call with no token is told which scheme to use', async () => {
    const { status, headers } = await app.anonymous.get('/me');
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  });

  test('answers are not cached, framed or sniffed, and keep to https', async () => {
    expect(Object.fromEntries((await officer.get('/me')).headers)).toMatchObject({
      'cache-control': 'no-store',
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'x-content-type-options': 'nosniff',
      'strict-transport-security': expect.any(String),
    });
  });
});

describe('OpenAPI', () => {
  test('every route describes its success, and every reference resolves', async () => {
    const text = await (await open('/openapi.json')).text();
    const { paths, components } = JSON.parse(text);
    const undescribed = Object.entries<object>(paths).flatMap(([path, methods]) =>
      Object.entries(methods)
        .filter(([, { responses }]) => !Object.keys(responses).some((code) => code < '400'))
        .map(([method]) => `${method} ${path}`),
    );
    expect(undescribed).toEqual([]);
    const names = [...text.matchAll(/#\/components\/schemas\/(\w+)/g)].map(([, name]) => name);
    expect(names).toContain('ProblemDto');
    expect(names.filter((name) => !components.schemas[name])).toEqual([]);
  });

  test('/docs loads all its scripts from this server', async () => {
    const page = await (await open('/docs')).text();
    const scripts = [...page.matchAll(/src=["']([^"']+)/g)].map(([, src]) => src);
    expect(scripts.length).toBeGreaterThan(0);
    for (const script of scripts) {
      const address = new URL(script, `${app.url}/docs`);
      expect(address.origin).toBe(app.url);
      expect((await fetch(address, { method: 'HEAD' })).status).toBe(200);
    }
  });
});

test('an address that calls too often waits, while others and the health checks do not', async () => {
  const from = (address: string) => app.anonymous.get('/me', { 'x-forwarded-for': address });
  let calls = 0;
  const refusal = await until(async () => {
    const answers = await Promise.all(Array.from({ length: 50 }, () => from('192.0.2.1')));
    calls += answers.length;
    return answers.find(({ status }) => status === 429);
  });
  expect(calls).toBeGreaterThan(RATE_LIMIT);
  expect(refusal.body.code).toBe('rate-limited');
  expect(refusal.headers.get('retry-after')).toMatch(/^[1-9]\d?$/);
  expect((await from('192.0.2.2')).status).toBe(401);
  const health = await open('/health/ready', { headers: { 'x-forwarded-for': '192.0.2.1' } });
  expect(health.status).toBe(200);
});

test('while PostgreSQL is away the API answers 503, and it recovers by itself', async () => {
  const interrupted = app.database.transaction(async (tx) => {
    await tx.query("UPDATE users SET name = 'Half-written'");
    relay.cut();
    await tx.query('SELECT 1');
  });
  await expect(interrupted).rejects.toThrow();
  const { status, body, headers } = await officer.get('/me');
  expect([status, body.code, headers.get('retry-after')]).toEqual([503, 'unavailable', '5']);
  expect((await open('/health/ready')).status).toBe(503);
  expect((await open('/health/live')).status).toBe(200);

  relay.mend();
  await until(async () => (await open('/health/ready')).ok);
  expect((await officer.get('/me')).body.name).toBe(officer.caller.name);
});

test('a cursor gives its key back, and any other text is a 400 on the cursor', () => {
  const key = ['2027-01-14T09:00:00.000Z', '12'];
  expect(decodeCursor(encodeCursor(...key), 'instant', 'integer')).toEqual(key);
  const forged = [['2027-02-30T00:00:00.000Z', 1], [key[0], 1e19], [key[0]], [...key, 3]];
  for (const cursor of ['?', 'bnVsbA', ...forged.map((parts) => encodeCursor(...parts))]) {
    expect(() => decodeCursor(cursor, 'instant', 'integer')).toThrow('cursor: must be');
  }
});

test.each([
  [undefined, 'en'],
  ['fr-FR,fr;q=0.9,en;q=0.8', 'fr'],
  ['eu, en;q=0.5, ES;q=0.7', 'es'],
  ['fr;q=0, de', 'en'],
])('Accept-Language %j gives %s', (header, language) => {
  expect(preferredLanguage(header)).toBe(language);
});
