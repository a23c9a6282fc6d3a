import { LinksService } from '../../src/modules/accounts/links/links.service';
import { UsersService } from '../../src/modules/accounts/users/users.service';
import { startApp, type TestApp } from '../support/app';
import { Client } from '../support/client';
import type { TestUser } from '../support/users';
import { enrol, PASSWORD, secretOf, signedIn, totpCode, Visitor } from './visitor';

let app: TestApp;
let admin: TestUser;

beforeAll(async () => {
  app = await startApp({ trustProxy: ['127.0.0.1'] });
  admin = await app.addUser({ role: 'admin' });
});
afterAll(() => app.close());

const visitor = () => new Visitor(app.url);
const choose = (secret: string, password = PASSWORD) =>
  app.anonymous.post('/account-links/password', { secret, password });
const age = (table: string, column: string, by: string) =>
  app.database.query(`UPDATE ${table} SET ${column} = ${column} - $1::interval`, [by]);

async function invite(email: string) {
  const { body } = await admin.post('/users', { email, name: 'Frequency desk', role: 'officer' });
  return { id: body.id, secret: secretOf(body.invitation.url), url: body.invitation.url };
}

describe('links', () => {
  test('an invitation works once, even when it is used twice at the same moment', async () => {
    const { secret, url } = await invite('Once@Example.org');
    expect(url).toBe(`${app.url}/invitation#${secret}`);
    const inspected = await app.anonymous.post('/account-links/inspection', { secret });
    expect(inspected.body).toEqual({
      purpose: 'invitation',
      administration: 'FR',
      email: 'once@example.org',
      singleSignOn: 'none',
      secondFactor: false,
    });
    const uses = await Promise.all([choose(secret), choose(secret)]);
    expect(uses.map(({ status }) => status).sort()).toEqual([204, 404]);
    expect((await visitor().signIn(' ONCE@example.org')).status).toBe(201);
  });

  test('an invitation expires after seven real days, whatever the legal clock says', async () => {
    const { secret } = await invite('late@example.org');
    await app.setClock('2090-01-01T00:00:00Z');
    await age('account_links', 'expires_at', '167 hours');
    expect((await app.anonymous.post('/account-links/inspection', { secret })).status).toBe(200);
    await age('account_links', 'expires_at', '1 hour');
    expect((await choose(secret)).body.code).toBe('link-not-valid');
  });

  test('a new link, a new address or a deactivation cancels the earlier link', async () => {
    const { id, secret } = await invite('again@example.org');
    const renew = async () => secretOf((await admin.post(`/users/${id}/link`)).body.url);
    const second = await renew();
    expect((await choose(secret)).status).toBe(404);
    await admin.patch(`/users/${id}`, { email: 'corrected@example.org' });
    expect((await choose(second)).status).toBe(404);
    const third = await renew();
    await admin.patch(`/users/${id}`, { active: false });
    await admin.patch(`/users/${id}`, { active: true });
    expect((await choose(third)).status).toBe(404);
  });

  test('a short, common or obvious password is refused, and the link stays good', async () => {
    const { secret } = await invite('weak@example.org');
    const refusal = async (password: string) =>
      (await choose(secret, password)).body.errors[0].code;
    expect(await refusal('eleven char')).toBe('too-short');
    for (const weak of ['1qaz2wsx3edc', 'Sunshine2027!', 'aaaaaaaaaaaaaa', 'Bidasoa-2027']) {
      expect(await refusal(weak)).toBe('password-guessable');
    }
    expect(await refusal('weak@example.org')).toBe('password-guessable');
    expect((await choose(secret, 'cigüeña sur le pont')).status).toBe(204);
    const decomposed = { password: 'cigüeña sur le pont'.normalize('NFD') };
    expect((await visitor().signIn('weak@example.org', decomposed)).status).toBe(201);
  });

  test("an admin's reset link replaces the password and ends every session", async () => {
    const { id, email } = await enrol(app, admin);
    const before = await signedIn(app, email);
    const { url } = (await admin.post(`/users/${id}/link`)).body;
    expect(url).toContain('/reset-password#');
    await choose(secretOf(url), 'another river entirely');
    expect((await before.get('/me')).status).toBe(401);
    expect((await visitor().signIn(email)).status).toBe(401);
    const password = 'another river entirely';
    expect((await visitor().signIn(email, { password })).status).toBe(201);
  });

  test('of two mailed reset links used at the same moment, one works', async () => {
    const { id } = await enrol(app, admin);
    const mail = () => app.get(UsersService).issueMailedResetLink(id);
    const links = [await mail(), await mail()];
    const uses = await Promise.all(links.map((link) => choose(secretOf(link!.url))));
    expect(uses.map(({ status }) => status).sort()).toEqual([204, 404]);
  });

  test('of all the first-admin links printed for a side, one creates an admin', async () => {
    const print = () => app.get(LinksService).issueForFirstAdmins();
    const links = [...(await print()), ...(await print())];
    expect(links.map(({ administration }) => administration)).toEqual(['ES', 'ES']);
    const create = (secret: string, index: number) =>
      app.anonymous.post('/account-links/first-admin', {
        secret,
        email: `first-${index}@example.org`,
        name: 'Jefatura',
        password: PASSWORD,
      });
    const { secret: invitation } = await invite('not-first@example.org');
    expect((await create(invitation, 9)).status).toBe(404);
    expect((await choose(secretOf(links[0].url))).status).toBe(404);

    const tries = await Promise.all(links.map(({ url }, index) => create(secretOf(url), index)));
    expect(tries.map(({ status }) => status).sort()).toEqual([204, 404]);
    const email = `first-${tries.findIndex(({ status }) => status === 204)}@example.org`;
    const me = await (await signedIn(app, email)).get('/me');
    expect(me.body).toMatchObject({ role: 'admin', administration: 'ES', language: 'es' });
    expect(await print()).toEqual([]);
  });
});

describe('sessions', () => {
  let email: string;
  beforeAll(async () => ({ email } = await enrol(app, admin)));

  test('the cookie is HttpOnly and SameSite, and the database holds no secret', async () => {
    const browser = visitor();
    const { headers } = await browser.signIn(email);
    expect(headers.get('set-cookie')).toMatch(
      /^bidasoa=[\w-]{43}; Path=\/; HttpOnly; SameSite=Strict$/,
    );
    const stored = JSON.stringify([
      await app.database.query('SELECT * FROM sessions, api_tokens'),
      await app.database.query('SELECT * FROM users'),
      await app.database.query('SELECT * FROM account_log'),
    ]);
    expect(stored).toContain('$argon2id$');
    for (const secret of [browser.cookie.slice(8), PASSWORD, admin.token.slice(8)]) {
      expect(stored).not.toContain(secret);
    }
  });

  test('behind an HTTPS address the cookie is Secure and bound to the host', async () => {
    const setting = jest.replaceProperty(app.settings, 'publicUrl', 'https://bidasoa.example.org');
    const browser = visitor();
    const { headers } = await browser.signIn(email);
    const { status } = await browser.get('/me');
    setting.restore();
    expect(headers.get('set-cookie')).toMatch(/^__Host-bidasoa=.*; Secure$/);
    expect(status).toBe(200);
  });

  test('a change that comes with the cookie but without the header is refused', async () => {
    const { cookie } = await signedIn(app, email);
    expect((await app.anonymous.get('/me', { cookie })).status).toBe(200);
    const forged = await app.anonymous.patch('/me', { name: 'Forged' }, { cookie });
    expect([forged.status, forged.body.code]).toEqual([403, 'csrf']);
  });

  test("another site's form cannot sign a browser in", async () => {
    const form = { 'content-type': 'text/plain' };
    const answer = await app.anonymous.post('/session', { email, password: PASSWORD }, form);
    expect([answer.status, answer.headers.get('set-cookie')]).toEqual([415, null]);
  });

  test('signing out, or in again, ends the session on the server', async () => {
    const browser = await signedIn(app, email);
    const first = browser.cookie;
    await browser.signIn(email);
    const second = browser.cookie;
    expect((await browser.delete('/session')).headers.get('set-cookie')).toContain('Max-Age=0');
    for (const cookie of [first, second]) {
      expect((await app.anonymous.get('/me', { cookie })).status).toBe(401);
    }
  });

  test('a session ends after an hour without use, and polling is not use', async () => {
    const [working, polling] = [await signedIn(app, email), await signedIn(app, email)];
    await age('sessions', 'last_seen_at', '40 minutes');
    await working.get('/me');
    expect((await polling.get('/me', { 'x-background': '1' })).status).toBe(200);
    await age('sessions', 'last_seen_at', '40 minutes');
    expect((await working.get('/me')).status).toBe(200);
    expect((await polling.get('/me')).status).toBe(401);
  });

  test('a session ends after twelve hours, however busy', async () => {
    const browser = await signedIn(app, email);
    await age('sessions', 'created_at', '12 hours');
    expect((await browser.get('/me')).status).toBe(401);
  });

  test('a user sees their sessions and can end the others', async () => {
    const [here, there] = [await signedIn(app, email), await signedIn(app, email)];
    const { items } = (await here.get('/me/sessions')).body;
    expect(items).toMatchObject([{ current: false }, { current: true, address: '127.0.0.1' }]);
    await here.delete('/me/sessions');
    expect([(await here.get('/me')).status, (await there.get('/me')).status]).toEqual([200, 401]);
  });

  test('a user can end one session of their own, and none of another user', async () => {
    const [here, there] = [await signedIn(app, email), await signedIn(app, email)];
    const [{ id }] = (await here.get('/me/sessions')).body.items;
    expect((await admin.delete(`/me/sessions/${id}`)).status).toBe(404);
    expect((await here.delete(`/me/sessions/${id}`)).status).toBe(204);
    expect([(await here.get('/me')).status, (await there.get('/me')).status]).toEqual([200, 401]);
  });

  test('an admin signs out the whole side at once, but not that session or the other side', async () => {
    const otherAdmin = await app.addUser({ role: 'admin', administration: 'ES' });
    const browsers = [
      await signedIn(app, (await enrol(app, admin, { role: 'admin' })).email),
      await signedIn(app, email),
      await signedIn(app, (await enrol(app, otherAdmin)).email),
    ];
    await browsers[0].delete('/sessions');
    const answers = await Promise.all(browsers.map((browser) => browser.get('/me')));
    expect(answers.map(({ status }) => status)).toEqual([200, 401, 200]);
  });

  test('changing the password needs the current one, and ends every earlier session', async () => {
    const [here, there] = [await signedIn(app, email), await signedIn(app, email)];
    const { cookie } = here;
    const password = 'a quiet winter tide';
    const wrong = await here.put('/me/password', { currentPassword: 'not it', password });
    expect(wrong.body.errors).toMatchObject([{ field: 'currentPassword', code: 'wrong-password' }]);
    await here.put('/me/password', { currentPassword: PASSWORD, password });
    expect((await here.get('/me')).status).toBe(200);
    expect((await there.get('/me')).status).toBe(401);
    expect((await app.anonymous.get('/me', { cookie })).status).toBe(401);
  });
});

describe('guessing', () => {
  test('a wrong address, a wrong password and a closed account get the same answer', async () => {
    const [known, closed] = [await enrol(app, admin), await enrol(app, admin)];
    await admin.patch(`/users/${closed.id}`, { active: false });
    const answers = [
      await visitor().signIn(known.email, { password: 'not it' }),
      await visitor().signIn('nobody@example.org'),
      await visitor().signIn(closed.email),
      await visitor().signIn(admin.caller.email, { password: '' }),
    ];
    for (const { status, body } of answers) expect([status, body]).toEqual([401, answers[0].body]);
  });

  test('five tries are free, even sent at once, for an unknown address too', async () => {
    const { email } = await enrol(app, admin);
    for (const address of [email, 'unknown@example.org']) {
      const guess = () => visitor().signIn(address, { password: 'not it' });
      const tries = await Promise.all(Array.from({ length: 7 }, guess));
      expect(tries.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429]);
    }
    await app.database.query('UPDATE sign_in_attempts SET count = 500, last_at = now()');
    const refused = await visitor().signIn(email);
    expect(refused.body.code).toBe('too-many-attempts');
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(15 * 60);
    await age('sign_in_attempts', 'last_at', '16 minutes');
    await signedIn(app, email);
    await signedIn(app, email);
  });

  test('a stranger’s guesses do not keep a user out where that user signed in this month', async () => {
    const { email } = await enrol(app, admin);
    await signedIn(app, email);
    const from = (address: string, sent = {}) =>
      app.anonymous.post(
        '/session',
        { email, password: PASSWORD, ...sent },
        { 'x-forwarded-for': address },
      );
    for (let guess = 0; guess < 5; guess++) {
      await from(`192.0.2.${guess}`, { password: 'not it' });
      await from('192.0.2.9', { email: `FAMILIAR ${email}` });
    }
    expect((await from('192.0.2.9')).status).toBe(429);
    await age('account_log', 'at', '31 days');
    expect((await visitor().signIn(email)).status).toBe(429);
    await age('account_log', 'at', '-2 days');
    await signedIn(app, email);
  });
});

describe('the second factor', () => {
  async function withFactor() {
    const user = await enrol(app, admin);
    const browser = await signedIn(app, user.email);
    return { ...user, browser, ...(await setUp(browser)) };
  }

  async function setUp(browser: Visitor) {
    const { secret } = (await browser.post('/me/second-factor', { currentPassword: PASSWORD }))
      .body;
    const code = await totpCode(secret);
    const { recoveryCodes } = (await browser.post('/me/second-factor/confirmation', { code })).body;
    return { secret, code, recoveryCodes };
  }

  test('it is off until its first code is confirmed', async () => {
    const { email } = await enrol(app, admin);
    const browser = await signedIn(app, email);
    expect((await browser.post('/me/second-factor', { currentPassword: 'no' })).status).toBe(400);
    const { body } = await browser.post('/me/second-factor', { currentPassword: PASSWORD });
    expect(body.uri).toMatch(new RegExp(`^otpauth://totp/Bidasoa:.*secret=${body.secret}`));
    const wrong = await browser.post('/me/second-factor/confirmation', { code: 'abcdef' });
    expect(wrong.body.errors[0].code).toBe('wrong-code');
    await signedIn(app, email);
  });

  test('the password alone opens nothing, and a code works once', async () => {
    const { email, secret, code } = await withFactor();
    const alone = await visitor().signIn(email);
    expect(alone.body.code).toBe('second-factor-required');
    expect(alone.headers.get('set-cookie')).toBeNull();
    expect((await visitor().signIn(email, { code })).body.code).toBe('wrong-code');

    await app.database.query('UPDATE second_factors SET last_step = 0');
    const fresh = { code: await totpCode(secret) };
    const uses = await Promise.all([
      visitor().signIn(email, fresh),
      visitor().signIn(email, fresh),
    ]);
    expect(uses.map(({ status }) => status).sort()).toEqual([201, 401]);
  });

  test('a recovery code works once, and new codes replace the old', async () => {
    const { email, browser, recoveryCodes } = await withFactor();
    const signIn = async (code: string) => (await visitor().signIn(email, { code })).status;
    expect(await signIn(recoveryCodes[0].toUpperCase())).toBe(201);
    expect(await signIn(recoveryCodes[0])).toBe(401);
    expect((await browser.get('/me')).body.recoveryCodesLeft).toBe(9);
    const sent = { currentPassword: PASSWORD, code: recoveryCodes[2] };
    const renewed = (await browser.post('/me/second-factor/recovery-codes', sent)).body;
    expect(await signIn(recoveryCodes[1])).toBe(401);
    expect(await signIn(renewed.recoveryCodes[0])).toBe(201);
  });

  test('neither the password nor a reset link buys more guesses at the code', async () => {
    const { id, email } = await withFactor();
    await choose(secretOf((await admin.post(`/users/${id}/link`)).body.url));
    for (let guess = 0; guess < 4; guess++) await visitor().signIn(email, { code: 'guess' });
    expect((await visitor().signIn(email)).body.code).toBe('second-factor-required');
    await choose(secretOf((await admin.post(`/users/${id}/link`)).body.url));
    await visitor().signIn(email, { code: 'guess' });
    expect((await visitor().signIn(email, { code: 'guess' })).status).toBe(429);
  });

  test('changing it asks for a code, and wrong codes are counted as guesses', async () => {
    const { browser, secret } = await withFactor();
    const change = (path: string, code?: string, currentPassword = PASSWORD) =>
      browser.post(`/me/second-factor/${path}`, { currentPassword, code });
    for (const path of ['recovery-codes', 'removal']) {
      expect((await change(path)).body.errors).toMatchObject([
        { field: 'code', code: 'second-factor-required' },
      ]);
      expect((await change(path, 'guess')).body.errors).toMatchObject([{ code: 'wrong-code' }]);
    }
    await app.database.query('UPDATE second_factors SET last_step = 0');
    const code = await totpCode(secret);
    expect((await change('removal', code, 'not it')).body.errors[0].code).toBe('wrong-password');
    for (const status of [400, 400, 429])
      expect((await change('removal', 'guess')).status).toBe(status);
    await age('sign_in_attempts', 'last_at', '1 minute');
    expect((await change('removal', code)).status).toBe(204);
  });

  test('a token older than it changes it with the password alone, and a later one does not', async () => {
    const browser = await signedIn(app, (await enrol(app, admin)).email);
    const newToken = async (maker: Client) =>
      new Client(app.url, (await maker.post('/me/tokens', { name: 'Script' })).body.token);
    const older = await newToken(browser);
    await setUp(browser);
    const remove = async (program: Client) =>
      (await program.post('/me/second-factor/removal', { currentPassword: PASSWORD })).status;
    expect(await remove(await newToken(browser))).toBe(400);
    expect(await remove(await newToken(older))).toBe(400);
    expect(await remove(older)).toBe(204);
  });

  test('an admin can remove a lost one, which also signs the user out', async () => {
    const { id, email, browser } = await withFactor();
    expect((await admin.delete(`/users/${id}/second-factor`)).status).toBe(204);
    expect((await browser.get('/me')).status).toBe(401);
    await signedIn(app, email);
  });

  test('where it is required, a session can only set it up, while tokens go on', async () => {
    const { email } = await enrol(app, admin);
    const earlier = await signedIn(app, email);
    await admin.patch('/administrations/FR', { requireSecondFactor: true });
    const browser = visitor();
    expect((await browser.signIn(email)).body).toEqual({ mustSetUpSecondFactor: true });
    for (const refused of [
      await earlier.get('/me'),
      await browser.post('/me/tokens', { name: 'x' }),
    ]) {
      expect([refused.status, refused.body.code]).toEqual([401, 'second-factor-setup-required']);
    }
    const [code] = (await setUp(browser)).recoveryCodes;
    expect((await browser.get('/me')).body.secondFactor).toBe(true);
    expect((await earlier.get('/me')).status).toBe(401);
    await browser.post('/me/second-factor/removal', { currentPassword: PASSWORD, code });
    expect((await browser.get('/me')).status).toBe(401);
    const undone = await admin.patch('/administrations/FR', { requireSecondFactor: false });
    expect(undone.status).toBe(200);
  });
});

test('entry without a password exists in the demo, and in no other sandbox', async () => {
  const answers = async () => [
    (await app.anonymous.get('/demo/users')).status,
    (await visitor().post('/demo/session', { userId: admin.caller.userId })).status,
    (await app.anonymous.get('/installation')).body.demo,
  ];
  expect(await answers()).toEqual([404, 404, false]);
  jest.replaceProperty(app.settings, 'demo', true);
  expect(await answers()).toEqual([200, 201, true]);
  jest.restoreAllMocks();
});

test('pruning takes what has ended and leaves what has not', async () => {
  await age('sessions', 'last_seen_at', '2 hours');
  await age('account_links', 'expires_at', '8 days');
  await age('sign_in_attempts', 'last_at', '2 days');
  await signedIn(app, (await enrol(app, admin)).email);
  await invite('kept@example.org');
  await visitor().signIn('kept@example.org');
  await app.runJob('prune');
  for (const table of ['sessions', 'account_links', 'sign_in_attempts']) {
    expect(await app.database.query(`SELECT FROM ${table}`)).toHaveLength(1);
  }
});
