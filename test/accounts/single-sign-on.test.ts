import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Command } from 'commander';
import { addAdministrationCommand } from '../../src/cli/commands/administration';
import { addUserCommand } from '../../src/cli/commands/user';
import { AdministrationsService } from '../../src/modules/accounts/administrations/administrations.service';
import { COMMAND_LINE } from '../../src/modules/accounts/log/origin';
import { Provider } from '../../src/modules/accounts/providers/provider';
import { SingleSignOnService } from '../../src/modules/accounts/single-sign-on/single-sign-on.service';
import { UsersService } from '../../src/modules/accounts/users/users.service';
import { Providers } from '../../src/modules/accounts/providers/providers';
import { AgreementRepository } from '../../src/modules/agreement/agreement.repository';
import { OccasionService } from '../../src/modules/agreement/occasion.service';
import { BackupService } from '../../src/modules/operations/backup/backup.service';
import { readSettings } from '../../src/platform/settings/read-settings';
import { makeCertificate } from '../notices/certificate';
import { startApp, type TestApp } from '../support/app';
import type { Answer } from '../support/client';
import { startProxy } from '../support/outbound-proxy';
import { scratchFolder } from '../support/scratch';
import { startServer } from '../support/server';
import type { Cast } from '../support/users';
import { CLIENT_SECRET, newKey, startProvider, type TestProvider, writeSsoFile } from './provider';
import { ProviderVisitor, visitProvider } from './provider-visitor';
import { enrol, PASSWORD, secretOf, signedIn, totpCode } from './visitor';

let app: TestApp;
let cast: Cast;
/** The French provider behaves as ProConnect does, and the Spanish one as oidc-provider comes. */
let french: TestProvider;
let spanish: TestProvider;

beforeAll(async () => {
  [french, spanish] = [await startProvider({ proConnect: true }), await startProvider()];
  app = await startApp({ ssoFile: writeSsoFile({ FR: french.settings, ES: spanish.settings }) });
  french.register(app.url, 'FR');
  spanish.register(app.url, 'ES');
  cast = await app.addCast();
});
afterEach(async () => {
  for (const fault of Object.keys(french.faults)) Reflect.deleteProperty(french.faults, fault);
  await app.database.query(
    'UPDATE administrations SET require_single_sign_on = false, require_second_factor = false',
  );
});
afterAll(async () => {
  await app.close();
  french.close();
  spanish.close();
});

const visitor = () => new ProviderVisitor(app.url);
const outcome = ({ status, body }: Answer) =>
  status < 400 ? status : (body.errors[0]?.code ?? body.code);
const lastLogged = async () => (await cast.frAdmin.get('/account-log')).body.items[0];
const newLink = async (id: string) => (await cast.frAdmin.post(`/users/${id}/link`)).body.url;

const announced = (parties: object) =>
  app.database.query('SELECT kind FROM notices WHERE parties @> $1 ORDER BY id DESC LIMIT 1', [
    parties,
  ]);

/** In this process, which is much quicker than starting another. */
async function runCommand(line: string) {
  const program = new Command();
  addAdministrationCommand(program);
  addUserCommand(program);
  await program.parseAsync([...line.split(' '), '--database-url', app.databaseUrl], {
    from: 'user',
  });
}

let invited = 0;

async function invite(user = {}, admin = cast.frAdmin) {
  const email = `staff-${++invited}@example.org`;
  const { body } = await admin.post('/users', { email, name: 'Unit', role: 'officer', ...user });
  return { id: body.id as string, email, link: body.invitation.url as string };
}

/** A French user who has accepted an invitation at the provider, and their browser. */
async function linked(user = {}) {
  const account = { ...(await invite(user)), browser: visitor() };
  expect(outcome(await account.browser.accept(account.link, account))).toBe(204);
  return account;
}

describe('linking an account', () => {
  test('an address alone opens nothing, and an invitation makes the subject known', async () => {
    const user = await invite();
    expect(outcome(await visitor().enter(user))).toBe('not-linked');

    const browser = visitor();
    expect(outcome(await browser.accept(user.link, user))).toBe(204);
    expect((await browser.get('/me')).body).toMatchObject({
      email: user.email,
      hasPassword: false,
      providerAccount: 'Border Officer',
    });
    expect((await cast.frAdmin.get('/account-log')).body.items.slice(0, 2)).toMatchObject([
      { type: 'signed-in', details: { method: 'provider' } },
      { type: 'provider-linked', details: { issuer: french.issuer, subject: `id:${user.email}` } },
    ]);
    expect(outcome(await visitor().accept(user.link, user))).toBe('link-not-valid');
    expect(await announced({ userId: user.id })).toEqual([{ kind: 'provider-linked' }]);
  });

  test('a side is reached through the register by whoever can sign in, with or without a password', async () => {
    const [{ id }, { id: withPassword }] = [await linked(), await invite()];
    const { database } = app;
    await database.query("UPDATE users SET password_hash = 'some' WHERE id = $1", [withPassword]);
    const wayWithOnly = (userId: string, occasions = app.get(OccasionService)) =>
      database.rehearse(async () => {
        await database.query('UPDATE administrations SET require_single_sign_on = true');
        await database.query('UPDATE users SET active = (id = $1)', [userId]);
        return (await occasions.read()).ways.FR;
      });
    expect([await wayWithOnly(id), await wayWithOnly(withPassword)]).toEqual(['register', 'none']);
    const bare = { ...app.settings, ssoFile: undefined };
    const withNoProvider = new OccasionService(
      app.get(AgreementRepository),
      new Providers(bare),
      bare,
    );
    expect(await wayWithOnly(id, withNoProvider)).toBe('none');
  });

  test('a linked user is known whatever the address becomes, and its next holder is not', async () => {
    const user = await linked();
    await cast.frAdmin.patch(`/users/${user.id}`, { email: 'renamed@example.org' });
    french.faults.profile = { email: 'renamed@example.org' };
    expect(outcome(await visitor().enter({ email: 'successor@example.org' }))).toBe('not-linked');
    expect(outcome(await visitor().enter(user))).toBe(204);
  });

  test('an invitation links only an account with the invited address, verified', async () => {
    const user = await invite();
    const stranger = { email: 'stranger@example.org' };
    expect(outcome(await visitor().accept(user.link, stranger))).toBe('other-address');
    expect(await lastLogged()).toMatchObject({ details: { cause: 'other-address' } });
    for (const profile of [{ email_verified: false }, { email: undefined }]) {
      french.faults.profile = profile;
      expect(outcome(await visitor().accept(user.link, user))).toBe('other-address');
    }
    french.faults.profile = { email: user.email.toUpperCase(), usual_name: 'A\0\nB' };
    expect(outcome(await visitor().accept(user.link, user))).toBe(204);
  });

  test('no link replaces another, until an admin or the command line unlinks', async () => {
    const user = await linked();
    const other = { email: 'new-subject@example.org' };
    french.faults.profile = { email: user.email };
    const link = await newLink(user.id);
    expect(outcome(await visitor().accept(link, other))).toBe('already-linked');

    const path = `/users/${user.id}/provider-account`;
    expect(outcome(await cast.esAdmin.delete(path))).toBe('not-found');
    expect(outcome(await cast.frAdmin.delete(path))).toBe(204);
    expect(outcome(await user.browser.get('/me'))).toBe('unauthenticated');
    expect(outcome(await visitor().enter(user))).toBe('not-linked');
    expect(outcome(await visitor().accept(link, other))).toBe(204);

    const colleague = await invite();
    french.faults.profile = { email: colleague.email };
    expect(outcome(await visitor().accept(colleague.link, other))).toBe('already-linked');
    await runCommand(`user reset --email ${user.email} --unlink`);
    expect(outcome(await visitor().accept(colleague.link, other))).toBe(204);
  });

  test('a signed-in user links with the password, and nobody skips the second factor', async () => {
    const user = await enrol(app, cast.frAdmin);
    const browser = visitor();
    await browser.signIn(user.email);
    const currentPassword = PASSWORD;
    const { secret } = (await browser.post('/me/second-factor', { currentPassword })).body;
    const confirmation = { code: await totpCode(secret) };
    const { body } = await browser.post('/me/second-factor/confirmation', confirmation);
    const link = await newLink(user.id);
    expect(outcome(await visitor().accept(link, user))).toBe('required');
    expect(outcome(await visitor().accept(link, user, 'guessed'))).toBe('wrong-code');

    const begin = (sent: object) => browser.post('/me/provider-account', sent);
    const [code] = body.recoveryCodes;
    expect(outcome(await begin({ currentPassword: 'guessed', code }))).toBe('wrong-password');
    expect(outcome(await begin({ currentPassword }))).toBe('required');
    expect(outcome(await browser.follow(await begin({ currentPassword, code }), user))).toBe(204);
    expect(outcome(await visitor().enter(user))).toBe(204);
  });

  test('nothing is linked if the invitation or the session ended while the user was away', async () => {
    const user = await enrol(app, cast.frAdmin);
    const browser = visitor();
    const secret = secretOf(await newLink(user.id));
    const byLink = await browser.post('/account-links/provider-account', { secret });
    await newLink(user.id);
    expect(outcome(await browser.follow(byLink, user))).toBe('link-not-valid');

    await browser.signIn(user.email);
    const bySession = await browser.post('/me/provider-account', { currentPassword: PASSWORD });
    await cast.frAdmin.delete(`/users/${user.id}/sessions`);
    expect(outcome(await browser.follow(bySession, user))).toBe('sign-in-expired');
    expect(outcome(await visitor().enter(user))).toBe('not-linked');
  });

  test('neither an operator nor a deactivated user gets in through the provider', async () => {
    const asOperator = { role: 'operator', operator: 'Adour Mobile' };
    const operator = await invite(asOperator);
    expect(outcome(await visitor().accept(operator.link, operator))).toBe('no-provider');

    const user = await linked();
    await cast.frAdmin.patch(`/users/${user.id}`, { active: false });
    expect(outcome(await visitor().enter(user))).toBe('user-deactivated');
    const { body } = await cast.frAdmin.patch(`/users/${user.id}`, { active: true, ...asOperator });
    expect(body.providerAccount).toBeNull();
    expect(outcome(await visitor().enter(user))).toBe('not-linked');
  });

  test('a user who has only the provider cannot give themselves a password', async () => {
    const admin = await linked({ role: 'admin' });
    expect(outcome(await admin.browser.post(`/users/${admin.id}/link`))).toBe('own-account');
    expect(await app.get(UsersService).issueMailedResetLink(admin.id)).toBeUndefined();
  });
});

describe('the two sides', () => {
  test("one side's provider never signs in the other side's users", async () => {
    const [fr, es] = [await linked(), await invite({}, cast.esAdmin)];
    const browser = visitor();
    expect(outcome(await browser.accept(es.link, es))).toBe(204);
    expect((await browser.get('/me')).body).toMatchObject({
      administration: 'ES',
      providerAccount: 'Border Officer',
    });
    expect(outcome(await visitor().enter(fr, 'ES'))).toBe('not-linked');
    expect(outcome(await visitor().enter(es, 'FR'))).toBe('not-linked');

    // It is the same if the French provider has once served the Spanish side.
    await app.database.query('UPDATE provider_accounts SET issuer = $1', [french.issuer]);
    expect(outcome(await visitor().enter(es, 'FR'))).toBe('not-linked');
  });

  test("a code that returns to one side's page is never sent to the other's provider", async () => {
    const browser = visitor();
    const back = await visitProvider((await visitor().begin('FR')).body.url, await linked());
    await browser.begin('ES');
    expect(outcome(await browser.comeBack(back))).toBe('sign-in-expired');
  });
});

describe('the answer of a provider', () => {
  let user: Awaited<ReturnType<typeof linked>>;
  beforeAll(async () => (user = await linked()));

  async function away() {
    const browser = visitor();
    const { url } = (await browser.begin()).body;
    return { browser, url: url as string, back: await visitProvider(url, user) };
  }

  test.each(
    [
      ['nothing changed', {}, 204],
      ['another issuer', { iss: 'https://other.example.org' }],
      ['another audience', { aud: 'another-client' }],
      ['another nonce', { nonce: 'n'.repeat(64) }],
      ['no nonce', { nonce: undefined }],
      ['a past expiry', { exp: 1 }],
      ['a subject that cannot be stored', { sub: 'a\0' }],
    ].map(([name, claims, expected = 'provider-answer-refused']) => ({ name, claims, expected })),
  )('an ID token signed again with $name gets $expected', async ({ claims, expected }) => {
    french.faults.idToken = { claims: claims as object };
    const browser = visitor();
    expect(outcome(await browser.enter(user))).toBe(expected);
    expect((await browser.get('/me')).status).toBe(expected === 204 ? 200 : 401);
  });

  test('is refused if another key signed it, or if the user information is not this user’s', async () => {
    const [newcomer, key] = [await invite(), newKey()];
    const accept = async () => outcome(await visitor().accept(newcomer.link, newcomer));
    for (const userinfo of [{ key }, { claims: { sub: 'other' } }, { claims: { aud: 'other' } }]) {
      french.faults.userinfo = userinfo;
      expect(await accept()).toBe('provider-answer-refused');
    }
    french.faults.userinfo = {};
    french.faults.idToken = { key };
    expect(await accept()).toBe('provider-answer-refused');
    french.faults.idToken = {};
    expect(await accept()).toBe(204);
  });

  test.each(['state', 'iss', 'code'])('is refused with another %s in its address', async (name) => {
    const { browser, back } = await away();
    back.searchParams.set(name, spanish.issuer);
    expect(outcome(await browser.comeBack(back))).toBe('provider-answer-refused');
  });

  test('works once, even if it comes twice at the same moment', async () => {
    const { browser, back } = await away();
    const answers = await Promise.all([browser.comeBack(back), browser.comeBack(back)]);
    expect(answers.map(outcome).sort()).toEqual([204, 'sign-in-expired']);
  });

  test.each(['used', 'unused'])('serves no other browser, when its code is %s', async (kind) => {
    const { browser, back } = await away();
    if (kind === 'used') expect(outcome(await browser.comeBack(back))).toBe(204);
    expect(outcome(await visitor().comeBack(back))).toBe('sign-in-expired');
    const other = await away();
    other.back.searchParams.set('code', back.searchParams.get('code')!);
    expect(outcome(await other.browser.comeBack(other.back))).toBe('provider-answer-refused');
  });

  test('is awaited for 15 minutes, after which nothing is kept', async () => {
    const { browser, back } = await away();
    await away();
    await app.database.query(`UPDATE pending_sign_ins SET created_at = now() - interval '15 min'`);
    expect(outcome(await browser.comeBack(back))).toBe('sign-in-expired');
    await app.get(SingleSignOnService).prune();
    expect(await app.database.query('SELECT FROM pending_sign_ins')).toEqual([]);
  });

  test('may be that the user gave up', async () => {
    expect(outcome(await visitor().enter({ email: '' }))).toBe('provider-declined');
  });

  test('leaves no secret in a backup', async () => {
    const { browser, url, back } = await away();
    const file = join(scratchFolder(), 'backup');
    await user.browser.enter(user);
    await new BackupService(app.database).backUp(file);
    const backup = gunzipSync(readFileSync(file)).toString();
    const signOut = new URL((await user.browser.delete('/single-sign-on')).body.url);
    const secrets = [
      CLIENT_SECRET,
      browser.cookie.split('=')[1],
      new URL(url).searchParams.get('nonce')!,
      back.searchParams.get('code')!,
      signOut.searchParams.get('id_token_hint')!.split('.')[2],
    ];
    expect(backup).toContain(`id:${user.email}`);
    expect(secrets.filter((secret) => backup.includes(secret))).toEqual([]);
  });

  test('can reach another instance, which starts while the provider is down', async () => {
    const { browser, back } = await away();
    const signedIn = await linked();
    french.faults.down = true;
    const {
      databaseUrl,
      url: publicUrl,
      settings: { ssoFile },
    } = app;
    const second = await startApp({ databaseUrl, publicUrl, ssoFile, logLevel: 'silent' });
    const at = ({ cookie }: ProviderVisitor) =>
      Object.assign(new ProviderVisitor(second.url), { cookie });
    try {
      expect(outcome(await at(visitor()).begin())).toBe('provider-unavailable');
      expect((await at(signedIn.browser).delete('/single-sign-on')).body).toEqual({ url: null });
      expect(outcome(await signedIn.browser.get('/me'))).toBe('unauthenticated');
      french.faults.down = false;
      expect(outcome(await at(browser).comeBack(back))).toBe(204);

      const later = await away();
      french.faults.down = true;
      expect(outcome(await at(later.browser).comeBack(later.back))).toBe('provider-unavailable');
    } finally {
      await second.close();
    }
  });
});

describe('what an Administration requires', () => {
  const change = (admin: { patch: ProviderVisitor['patch'] }, settings: object) =>
    admin.patch('/administrations/FR', settings).then(outcome);

  test('single sign-on is required only by an admin who has just used it', async () => {
    const withPassword = await signedIn(
      app,
      (await enrol(app, cast.frAdmin, { role: 'admin' })).email,
    );
    for (const admin of [cast.frAdmin, withPassword]) {
      expect(await change(admin, { requireSingleSignOn: true })).toBe('would-lock-out');
    }
    expect((await withPassword.get('/administrations/FR')).body.requireSingleSignOn).toBe(false);
  });

  test("it ends the staff's passwords, and leaves operators, tokens and the other side alone", async () => {
    const officer = await enrol(app, cast.frAdmin);
    const operator = await enrol(app, cast.frAdmin, { role: 'operator', operator: 'Adour Mobile' });
    const neighbour = await enrol(app, cast.esAdmin);
    const sessions = [];
    for (const { email } of [officer, operator, neighbour])
      sessions.push(await signedIn(app, email));
    const link = await newLink(officer.id);
    const admin = await linked({ role: 'admin' });
    expect(await change(admin.browser, { requireSingleSignOn: true })).toBe(200);

    const statuses = [...sessions, admin.browser, cast.fr].map(
      async (one) => (await one.get('/me')).status,
    );
    expect(await Promise.all(statuses)).toEqual([401, 200, 200, 200, 200]);
    expect(outcome(await visitor().signIn(officer.email))).toBe('single-sign-on-required');
    expect(await lastLogged()).toMatchObject({ details: { cause: 'provider-required' } });
    expect(outcome(await visitor().signIn(officer.email, { password: 'no' }))).toBe(
      'wrong-credentials',
    );
    expect(outcome(await visitor().signIn(operator.email))).toBe(201);
    expect(await app.get(UsersService).issueMailedResetLink(officer.id)).toBeUndefined();
    const chosen = { secret: secretOf(link), password: 'otter under the bridge' };
    expect(outcome(await visitor().post('/account-links/password', chosen))).toBe(
      'single-sign-on-required',
    );
    expect(outcome(await visitor().accept(link, officer))).toBe(204);

    await cast.frAdmin.patch(`/users/${operator.id}`, { role: 'officer' });
    expect((await sessions[1].get('/me')).status).toBe(401);
  });

  test('the command line lets passwords in again, and its side is told', async () => {
    const officer = await enrol(app, cast.frAdmin);
    await change((await linked({ role: 'admin' })).browser, { requireSingleSignOn: true });
    await runCommand('administration set FR --name ANFR');
    expect(outcome(await visitor().signIn(officer.email))).toBe('single-sign-on-required');
    await runCommand('administration set FR --no-require-single-sign-on');
    expect(await announced({ administration: 'FR' })).toEqual([{ kind: 'account-changed' }]);
    expect(await lastLogged()).toMatchObject({
      fromCommandLine: true,
      details: { requireSingleSignOn: false },
    });
    expect(outcome(await visitor().signIn(officer.email))).toBe(201);
  });

  test('an admin whose password is no longer accepted does not count as the last admin', async () => {
    const first = await invite({ role: 'admin' }, cast.esAdmin);
    await enrol(app, cast.esAdmin, { role: 'admin' });
    const browser = visitor();
    await browser.accept(first.link, first);
    await browser.patch('/administrations/ES', { requireSingleSignOn: true });
    const setActive = (active: boolean) =>
      app.database.query('UPDATE users SET active = $1 WHERE id = $2', [
        active,
        cast.esAdmin.caller.userId,
      ]);
    await setActive(false);
    const answer = await browser.patch(`/users/${first.id}`, { role: 'officer' });
    await setActive(true);
    expect(outcome(answer)).toBe('last-admin');
  });

  test('a second factor is asked as an essential acr, and only the answer counts', async () => {
    const [admin, officer] = [await linked({ role: 'admin' }), await linked()];
    expect(await change(admin.browser, { requireSecondFactor: true })).toBe('would-lock-out');
    const stronger = await admin.browser.begin('FR', { secondFactor: true });
    await admin.browser.follow(stronger, { ...admin, strong: true });
    expect(await change(admin.browser, { requireSecondFactor: true })).toBe(200);
    expect(outcome(await admin.browser.get('/me'))).toBe(200);
    expect(outcome(await officer.browser.get('/me'))).toBe('unauthenticated');

    const browser = visitor();
    const url = new URL((await browser.begin()).body.url);
    expect(JSON.parse(url.searchParams.get('claims')!)).toEqual({
      id_token: { acr: { essential: true, values: ['eidas2', 'eidas3'] } },
    });
    url.searchParams.delete('claims');
    const back = await visitProvider(url.href, officer);
    expect(outcome(await browser.comeBack(back))).toBe('second-factor-not-attested');
    french.faults.idToken = { claims: { acr: 'eidas1' } };
    const strong = { ...officer, strong: true };
    expect(outcome(await browser.enter(strong))).toBe('second-factor-not-attested');
    delete french.faults.idToken;
    expect(outcome(await browser.enter(strong))).toBe(204);
    expect(await lastLogged()).toMatchObject({ details: { method: 'provider-second-factor' } });
  });

  test('a password alone cannot set up a second factor beside the provider’s', async () => {
    const user = await invite();
    await visitor().post('/account-links/password', {
      secret: secretOf(user.link),
      password: PASSWORD,
    });
    await visitor().accept(await newLink(user.id), user);
    const [before, credentials] = [visitor(), { email: user.email, password: PASSWORD }];
    expect((await before.post('/session', credentials)).status).toBeLessThan(300);
    await app.get(AdministrationsService).change(COMMAND_LINE, 'FR', { requireSecondFactor: true });
    expect(outcome(await before.post('/me/second-factor', { currentPassword: PASSWORD }))).toBe(
      'unauthenticated',
    );
    expect(outcome(await visitor().post('/session', credentials))).toBe('single-sign-on-required');
  });

  test('a provider that cannot attest a second factor is not used while one is required', async () => {
    await app.get(AdministrationsService).change(COMMAND_LINE, 'ES', { requireSecondFactor: true });
    expect(outcome(await visitor().begin('ES'))).toBe('provider-without-second-factor');
  });
});

test('every call to a provider goes through the outbound proxy, and no secret is logged', async () => {
  const [tls, proxy] = [makeCertificate(), await startProxy()];
  const provider = await startProvider({ proConnect: true, host: 'idp.example.test', tls });
  const env = { HTTPS_PROXY: proxy.url, NODE_EXTRA_CA_CERTS: tls.file };
  const flags = ['--sso-file', writeSsoFile({ FR: provider.settings }), '--log-level', 'debug'];
  const server = await startServer(flags, { env, databaseUrl: app.databaseUrl });
  try {
    provider.register(server.url, 'FR');
    const user = { ...(await invite()), ca: tls.cert };
    const browser = new ProviderVisitor(server.url);
    expect(outcome(await browser.accept(user.link, user))).toBe(204);
    // The description, the token, the keys and the user information.
    const call = { method: 'CONNECT', target: `idp.example.test:${provider.port}` };
    expect(proxy.seen).toEqual([call, call, call, call]);
    provider.faults.idToken = { claims: { aud: 'another-client' } };
    expect(outcome(await browser.enter(user))).toBe('provider-answer-refused');
    expect(outcome(await browser.begin('ES'))).toBe('no-provider');
  } finally {
    await server.stop();
    provider.close();
    proxy.close();
  }
  expect(server.output.stderr).toContain('(audience)');
  expect(server.output.stderr).not.toMatch(new RegExp(`${CLIENT_SECRET}|eyJ`));
});

test('a provider whose description names another issuer is not used', async () => {
  const issuer = french.issuer.replace('127.0.0.1', 'localhost');
  const provider = new Provider('FR', { ...french.settings, issuer }, app.settings);
  await expect(provider.signInUrl('secret', false)).rejects.toMatchObject({ status: 503 });
  const right = new Provider('FR', french.settings, app.settings);
  expect(await right.signInUrl('secret', false)).toContain(`${french.issuer}/auth?`);
});

test.each<[string, (right: object) => unknown]>([
  ['must be valid JSON', () => `{"FR": {"clientSecret": ${CLIENT_SECRET}}}`],
  ['no other keys than FR, ES', (FR) => ({ FR, DE: FR })],
  ['under FR a JSON object', (FR) => ({ FR: { ...FR, secret: CLIENT_SECRET } })],
  ['FR.clientId must be given', (FR) => ({ FR: { ...FR, clientId: undefined } })],
  [
    'FR.clientSecret must be one line',
    (FR) => ({ FR: { ...FR, clientSecret: `${CLIENT_SECRET}\n` } }),
  ],
  [
    'FR.issuer must start with https',
    (FR) => ({ FR: { ...FR, issuer: 'http://idp.example.test' } }),
  ],
  ['/.well-known/', (FR) => ({ FR: { ...FR, issuer: 'https://idp.example.test/.well-known/x' } })],
])('a bad --sso-file stops the start, without repeating its secret: %s', (fault, content) => {
  const read = () => readSettings({ flags: { ssoFile: writeSsoFile(content(french.settings)) } });
  expect(read).toThrow(fault);
  expect(read).not.toThrow(CLIENT_SECRET.slice(0, 10));
});
