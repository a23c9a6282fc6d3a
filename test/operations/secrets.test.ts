import { once } from 'node:events';
import { copyFileSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { get } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { Logger } from '@nestjs/common';
import { Webhook } from 'standardwebhooks';
import { BackupService } from '../../src/modules/operations/backup/backup.service';
import { StoredSecretsService } from '../../src/modules/operations/secrets/stored-secrets.service';
import { SecretsKey } from '../../src/platform/keys/secrets-key';
import { readSettings } from '../../src/platform/settings/read-settings';
import { tlsOptions } from '../../src/server/tls';
import { enrol, PASSWORD, signedIn, totpCode, Visitor } from '../accounts/visitor';
import { makeCertificate } from '../notices/certificate';
import { sampleStation as station } from '../stations/sample-station';
import { type AppOptions, startApp, type TestApp } from '../support/app';
import { runCli } from '../support/cli';
import { Client } from '../support/client';
import { createDatabase } from '../support/postgres';
import { scratchFolder } from '../support/scratch';
import type { TestUser } from '../support/users';
import { verifyDatabase } from '../support/verify';

const calls: { headers: Record<string, string>; body: string }[] = [];
const receiver = createServer(async (request, response) => {
  calls.push({ headers: request.headers as never, body: await text(request) });
  response.end();
});
const started: TestApp[] = [];
const errors = jest.spyOn(Logger.prototype, 'error').mockImplementation();
let app: TestApp;
let admin: TestUser;
let host: string;
let user: { email: string; seed: string; recoveryCodes: string[] };
let webhook: { id: string; secret: string };

async function start(options: AppOptions) {
  started.push(await startApp({ webhookHosts: [host], ...options }));
  return started.at(-1)!;
}

async function signIn(at: TestApp, code?: string) {
  await at.database.query('UPDATE second_factors SET last_step = 0');
  const { status, body } = await new Visitor(at.url).signIn(user.email, { code });
  return body.code ?? status;
}

/** Whether a test call is made, and signed with that secret. */
async function signsWith(at: TestApp, secret: string) {
  await new Client(at.url, admin.token).post(`/webhooks/${webhook.id}/test`);
  for (const job of ['dispatch', 'webhook']) await at.runJob(job);
  const call = calls.splice(0).at(-1);
  return call !== undefined && Boolean(new Webhook(secret).verify(call.body, call.headers));
}

async function backUp() {
  const file = join(scratchFolder(), 'bidasoa.backup');
  await new BackupService(app.database).backUp(file);
  return { file, content: gunzipSync(readFileSync(file)).toString() };
}

const keyIn = (dataDir: string) => new SecretsKey(readSettings({ flags: { dataDir } }));

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  host = `127.0.0.1:${(receiver.address() as AddressInfo).port}`;
  app = await start({ now: '2027-01-14T09:00:00Z', addressDays: 90 });
  admin = await app.addUser({ role: 'admin' });
  await admin.post('/requests', { station });
  const { email } = await enrol(app, admin);
  const browser = await signedIn(app, email);
  const seed = (await browser.post('/me/second-factor', { currentPassword: PASSWORD })).body.secret;
  const code = await totpCode(seed);
  user = { email, seed, ...(await browser.post('/me/second-factor/confirmation', { code })).body };
  webhook = (await admin.post('/webhooks', { url: `http://${host}/path-secret` })).body;
});
beforeEach(() => errors.mockClear());
afterAll(async () => {
  jest.restoreAllMocks();
  await Promise.all(started.map(({ close }) => close()));
  receiver.close();
});

test('with no setting, a backup holds no seed, webhook secret or key, and the key is its owner’s alone', async () => {
  const former = webhook.secret;
  webhook = (await admin.post(`/webhooks/${webhook.id}/secret`)).body;
  const { path } = app.get(SecretsKey);
  const { content } = await backUp();
  for (const secret of [user.seed, former, webhook.secret, readFileSync(path, 'utf8').trim()]) {
    expect(content).not.toContain(secret);
  }
  expect(statSync(path).mode & 0o077).toBe(0);
});

test('an instance that shares only the signing key encrypts what an earlier release left, for both', async () => {
  await app.database.query('UPDATE second_factors SET secret = $1', [user.seed]);
  await app.database.query('UPDATE webhooks SET secret = $1, previous_secret = $1', [
    webhook.secret,
  ]);
  expect(await signIn(app, await totpCode(user.seed))).toBe(201);

  const signingKeyFile = join(app.settings.dataDir, 'signing-key.pem');
  await start({ databaseUrl: app.databaseUrl, signingKeyFile });
  const { content } = await backUp();
  for (const secret of [user.seed, webhook.secret]) expect(content).not.toContain(secret);
  expect(await signIn(app, await totpCode(user.seed))).toBe(201);
  expect(await signsWith(app, webhook.secret)).toBe(true);
  expect(errors).not.toHaveBeenCalled();
});

describe('a backup restored without the key', () => {
  let restored: TestApp;
  let printed: string;
  let logged: string;

  beforeAll(async () => {
    const databaseUrl = await createDatabase({ empty: true });
    printed = (await runCli(['restore', (await backUp()).file], { databaseUrl })).stdout;
    restored = await start({ databaseUrl });
    logged = JSON.stringify(errors.mock.calls);
  });

  test('opens the whole register, and says what must be set again', async () => {
    expect((await verifyDatabase(restored)).faults.size).toBe(0);
    const reader = new Client(restored.url, admin.token);
    expect((await reader.get('/requests')).body.items).toHaveLength(1);
    for (const said of [printed, logged]) {
      expect(said).toContain(`The second factor of ${user.email}:`);
      expect(said).toContain(`The secret of the webhook to ${host} (FR):`);
    }
    expect((await reader.get('/webhooks')).body.items).toMatchObject([{ secretLost: true }]);
  });

  test('lets nobody in without a second factor, and makes no unsigned call', async () => {
    expect(await signIn(restored)).toBe('second-factor-required');
    expect(await signIn(restored, await totpCode(user.seed))).toBe('second-factor-unreadable');
    expect(await signIn(restored, user.recoveryCodes[0])).toBe(201);
    expect(await signsWith(restored, webhook.secret)).toBe(false);
  });

  test('works as before as soon as the key is put back', async () => {
    copyFileSync(app.get(SecretsKey).path, restored.get(SecretsKey).path);
    expect(await signIn(restored, await totpCode(user.seed))).toBe(201);
    expect(await signsWith(restored, webhook.secret)).toBe(true);
    rmSync(restored.get(SecretsKey).path);
  });

  test('is mended by a new second factor and a renewed secret', async () => {
    const browser = new Visitor(restored.url);
    const [, first, code] = user.recoveryCodes;
    await browser.signIn(user.email, { code: first });
    await browser.post('/me/second-factor/removal', { currentPassword: PASSWORD, code });
    const seed = (await browser.post('/me/second-factor', { currentPassword: PASSWORD })).body
      .secret;
    await browser.post('/me/second-factor/confirmation', { code: await totpCode(seed) });
    const renewed = await new Client(restored.url, admin.token).post(
      `/webhooks/${webhook.id}/secret`,
    );

    expect(await signIn(restored, await totpCode(seed))).toBe(201);
    expect(await signsWith(restored, renewed.body.secret)).toBe(true);
    expect(
      await new StoredSecretsService(restored.database, restored.settings).describeLost(),
    ).toEqual([]);
  });
});

describe('the key', () => {
  test('is replaced by a new first line and a start, after which the former one can go', async () => {
    const { path } = app.get(SecretsKey);
    writeFileSync(path, `${'ab'.repeat(32)}\r\n${readFileSync(path, 'utf8')}`);
    await new StoredSecretsService(app.database, app.settings).checkAtStart();
    writeFileSync(path, 'ab'.repeat(32));
    expect(await signIn(app, await totpCode(user.seed))).toBe(201);
    expect(await signsWith(app, webhook.secret)).toBe(true);
  });

  test('outlasts the signing key from which it was made, and opens nothing that was altered', async () => {
    const dataDir = scratchFolder();
    const stored = await keyIn(dataDir).encrypt('seed');
    rmSync(join(dataDir, 'signing-key.pem'));
    expect(await keyIn(dataDir).decrypt(stored)).toBe('seed');
    const altered = stored.replace(/.(?=.{24}$)/, (letter) => (letter === 'A' ? 'B' : 'A'));
    for (const bad of [altered, stored.slice(0, -20), stored.slice(0, 29)]) {
      expect(await keyIn(dataDir).decrypt(bad)).toBeUndefined();
    }
  });

  test.each([
    ['of another installation', 'cd'.repeat(32), 'a key that is not in'],
    ['that is damaged', 'not a key', 'lines of 64 hexadecimal digits'],
  ])('%s is reported at the start, and overwrites nothing', async (_which, content, said) => {
    const secretsKeyFile = join(scratchFolder(), 'wrong.key');
    writeFileSync(secretsKeyFile, content);
    await new StoredSecretsService(app.database, {
      ...app.settings,
      secretsKeyFile,
    }).checkAtStart();
    const [{ msg, error }] = errors.mock.calls[0];
    expect(error?.message ?? msg).toContain(said);
    expect(readFileSync(secretsKeyFile, 'utf8')).toBe(content);
    expect(await signIn(app, await totpCode(user.seed))).toBe(201);
  });
});

describe('the logs', () => {
  test('note refused input by its codes alone, and each entry of the account log', async () => {
    const log = jest.spyOn(Logger.prototype, 'log');
    await admin.post('/me/tokens', { name: 7, hunter2: 'hunter2' });
    await admin.post('/me/tokens', { name: 'Script' });
    const { userId, email } = admin.caller;
    expect(log.mock.calls.flat()).toMatchObject([
      {
        msg: 'Input was refused',
        route: '/api/v1/me/tokens',
        userId,
        faults: expect.arrayContaining(['unknown-field']),
      },
      { msg: 'token-created', subject: email, actor: email, ip: '127.0.0.1' },
    ]);
    expect(JSON.stringify(log.mock.calls)).not.toContain('hunter2');
  });

  test('keep a network address for --address-days, and the entry for ever', async () => {
    const entries = async () => (await admin.get('/account-log?limit=200')).body.items;
    await app.database.query(`UPDATE account_log SET at = at - interval '91 days'`);
    await admin.post('/me/tokens', { name: 'Recent' });
    const [recent, ...old] = await entries();
    await app.runJob('prune');
    expect(await entries()).toEqual([recent, ...old.map((entry) => ({ ...entry, address: null }))]);
    expect([recent.address, old[0].address]).toEqual(['127.0.0.1', '127.0.0.1']);
  });
});

test('with a certificate the server speaks HTTPS, and a file that is no key stops the start', async () => {
  const { file: tlsCertFile, cert } = makeCertificate();
  const tlsKeyFile = tlsCertFile.replace('cert.pem', 'key.pem');
  const { url, settings } = await start({ tlsCertFile, tlsKeyFile, databaseUrl: app.databaseUrl });
  const [answer] = await once(get(`${url}/health/ready`, { ca: cert, agent: false }), 'response');
  expect(await text(answer)).toBe('{"status":"ok"}');
  expect(() => tlsOptions({ ...settings, tlsKeyFile: tlsCertFile })).toThrow(
    '--tls-key-file must be',
  );
  expect(() => readSettings({ flags: { tlsCertFile } })).toThrow('--tls-key-file must be set with');
});
