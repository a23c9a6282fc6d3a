// Node's own, on which the commands print, and not the one that Jest gives to a test.
import console from 'node:console';
import { Command } from 'commander';
import { addAdministrationCommand } from '../../src/cli/commands/administration';
import { addUserCommand } from '../../src/cli/commands/user';
import { startApp, type TestApp } from '../support/app';
import { runCli } from '../support/cli';
import { Client } from '../support/client';
import type { Cast } from '../support/users';
import { enrol, PASSWORD, secretOf, signedIn } from './visitor';

let app: TestApp;
let cast: Cast;

beforeAll(async () => {
  app = await startApp();
  cast = await app.addCast();
});
afterAll(() => app.close());

const holding = (token: string) => new Client(app.url, token);
const names = async (user: Client, query = '') =>
  (await user.get(`/operators${query}`)).body.items.map(({ name }: { name: string }) => name);
const lastLogged = async (admin: Client) => (await admin.get('/account-log?limit=1')).body.items[0];

describe('API tokens', () => {
  test('a token is shown once, and stops working when it is revoked', async () => {
    const { body } = await cast.fr.post('/me/tokens', { name: 'Planning tool' });
    expect((await holding(body.token).get('/me')).body.id).toBe(cast.fr.caller.userId);
    const [listed] = (await cast.fr.get('/me/tokens')).body.items;
    expect(listed).toEqual({ ...body, token: undefined, lastUsedAt: expect.any(String) });
    expect((await cast.es.delete(`/me/tokens/${body.id}`)).status).toBe(404);
    expect((await cast.fr.delete(`/me/tokens/${body.id}`)).status).toBe(204);
    expect((await holding(body.token).get('/me')).status).toBe(401);
  });

  test('a token expires in real time, and cannot make one that outlives it', async () => {
    const expiresAt = new Date(Date.now() + 3_600_000).toISOString();
    const { body } = await cast.fr.post('/me/tokens', { name: 'Short', expiresAt });
    await app.setClock('2090-01-01T00:00:00Z');
    const child = await holding(body.token).post('/me/tokens', { name: 'For ever' });
    expect(child.body.expiresAt).toBe(expiresAt);
    await app.database.query("UPDATE api_tokens SET expires_at = expires_at - interval '1 hour'");
    expect((await holding(body.token).get('/me')).status).toBe(401);
    const past = await cast.fr.post('/me/tokens', { name: 'x', expiresAt: '2020-01-01T00:00Z' });
    expect(past.body.errors[0].code).toBe('expiry-past');
  });

  test.each(['Bearer', 'Bearer undefined', 'Bearer %', 'Basic Og=='])(
    '"Authorization: %s" matches no account',
    async (authorization) => {
      expect((await app.anonymous.get('/me', { authorization })).status).toBe(401);
    },
  );
});

describe('users', () => {
  test('a deactivated user loses access at once, and reactivation revives no token', async () => {
    const { id, email } = await enrol(app, cast.frAdmin);
    const browser = await signedIn(app, email);
    const script = holding((await browser.post('/me/tokens', { name: 'Script' })).body.token);
    for (const active of [false, true]) {
      await cast.frAdmin.patch(`/users/${id}`, { active });
      expect((await browser.get('/me')).status).toBe(401);
      expect((await script.get('/me')).status).toBe(401);
    }
    await signedIn(app, email);
  });

  test('a change of role applies to the next call', async () => {
    const user = await app.addUser({ role: 'admin' });
    const path = `/users/${user.caller.userId}`;
    expect((await cast.frAdmin.patch(path, { role: 'operator' })).body.errors).toMatchObject([
      { field: 'operator', code: 'operator-required' },
    ]);
    const changed = await cast.frAdmin.patch(path, { role: 'operator', operator: 'ADOUR mobile' });
    expect(changed.body.operatorId).toBe(cast.frOperator.caller.operatorId);
    expect((await user.get('/users')).status).toBe(403);
    expect((await cast.frAdmin.patch(path, { role: 'officer' })).body.operator).toBeNull();
  });

  test('no account can be an operator without an operator, even by SQL', async () => {
    const change = app.database.query(
      "UPDATE users SET operator_id = NULL WHERE role = 'operator'",
    );
    await expect(change).rejects.toThrow('users_operator_role');
  });

  test('nobody raises their own role', async () => {
    const answer = await cast.frOperator.patch('/me', { role: 'admin', language: 'en' });
    expect(answer.body.errors).toMatchObject([{ field: 'role', code: 'unknown-field' }]);
  });

  test('an address has one account, and a refusal leaves no operator behind', async () => {
    const email = cast.es.caller.email.toUpperCase();
    const user = { email, name: 'Twin', role: 'operator', operator: 'Never Made' };
    expect((await cast.frAdmin.post('/users', user)).body.code).toBe('email-taken');
    const change = await cast.frAdmin.patch(`/users/${cast.fr.caller.userId}`, user);
    expect(change.body.code).toBe('email-taken');
    expect(await names(cast.fr)).not.toContain('Never Made');
  });

  test('an admin never sees or manages the other side', async () => {
    const { frAdmin, es, esOperator } = cast;
    const path = `/users/${es.caller.userId}`;
    const answers = [
      await frAdmin.patch(path, { active: false }),
      await frAdmin.post(`${path}/link`),
      await frAdmin.delete(`${path}/tokens`),
      await frAdmin.delete(`${path}/sessions`),
      await frAdmin.delete(`${path}/second-factor`),
      await frAdmin.patch(`/operators/${esOperator.caller.operatorId}`, { name: 'Ours' }),
    ];
    expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(404));
    expect((await frAdmin.patch('/administrations/ES', { autoRemind: true })).status).toBe(403);
    const spaniard = { email: 'x@example.org', name: 'x', role: 'admin', administration: 'ES' };
    expect((await frAdmin.post('/users', spaniard)).status).toBe(400);
    for (const list of ['/users', '/account-log?limit=200']) {
      expect(JSON.stringify((await frAdmin.get(list)).body)).not.toMatch(/@es\.|Ebro/);
    }
  });

  test("an admin's own password is not reset without being known", async () => {
    const { id, email } = await enrol(app, cast.frAdmin, { role: 'admin' });
    const answer = await (await signedIn(app, email)).post(`/users/${id}/link`);
    expect(answer.body.code).toBe('own-account');
  });

  test('the last admin cannot be removed, and one with no way to sign in does not count', async () => {
    const path = `/users/${cast.esAdmin.caller.userId}`;
    await cast.esAdmin.post('/users', { email: 'later@example.org', name: 'Later', role: 'admin' });
    const { userId } = (await app.addUser({ role: 'admin', administration: 'ES' })).caller;
    await app.database.query('UPDATE api_tokens SET expires_at = now() WHERE user_id = $1', [
      userId,
    ]);
    for (const change of [{ active: false }, { role: 'officer' }]) {
      expect((await cast.esAdmin.patch(path, change)).body.code).toBe('last-admin');
    }
  });

  test('of two admins who remove each other at the same moment, one remains', async () => {
    const pair = [cast.esAdmin, await app.addUser({ role: 'admin', administration: 'ES' })];
    const answers = await Promise.all(
      pair.map((one, i) => one.patch(`/users/${pair[1 - i].caller.userId}`, { role: 'officer' })),
    );
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
    cast.esAdmin = pair[answers.findIndex(({ status }) => status === 200)];
  });

  test.each(['/users', '/operators', '/account-log'])('%s is read page by page', async (path) => {
    const { items } = (await cast.frAdmin.get(`${path}?limit=2`)).body;
    const first = (await cast.frAdmin.get(`${path}?limit=1`)).body;
    const second = (await cast.frAdmin.get(`${path}?limit=1&cursor=${first.nextCursor}`)).body;
    expect([...first.items, ...second.items]).toEqual(items);
  });
});

describe('operators', () => {
  test('names are matched without regard to case, accents or spacing', async () => {
    const twin = await cast.frAdmin.post('/operators', { name: ' NIVE  telecom' });
    expect([twin.status, twin.body.code]).toEqual([409, 'operator-exists']);
    const path = `/operators/${cast.frOperator.caller.operatorId}`;
    expect((await cast.frAdmin.patch(path, { name: 'nive télécom' })).status).toBe(409);
    expect((await cast.esAdmin.post('/operators', { name: 'Nive Télécom' })).status).toBe(201);
  });

  test('an operator does not learn even the name of a competitor', async () => {
    expect(await names(cast.fr)).toEqual(['Adour Mobile', 'Nive Télécom']);
    expect(await names(cast.frOperator)).toEqual(['Adour Mobile']);
    expect(await names(cast.frOperator, '?administration=ES')).toEqual([]);
  });

  test('only an admin adds one, and not for a side that takes part itself', async () => {
    expect((await cast.fr.post('/operators', { name: 'New' })).status).toBe(403);
    const forSpain = await cast.frAdmin.post('/operators', { name: 'New', onBehalfOf: 'ES' });
    expect([forSpain.status, forSpain.body.code]).toEqual([403, 'other-side']);
    expect(await names(cast.fr, '?administration=ES')).toEqual([]);
  });
});

describe("an Administration's settings", () => {
  test('a change is logged with who made it and only what changed', async () => {
    const change = { name: 'ANFR', autoRemind: true, warningDays: [1, 10, 3, 3] };
    const { body } = await cast.frAdmin.patch('/administrations/FR', change);
    expect(body).toMatchObject({ name: 'ANFR', autoRemind: true, warningDays: [10, 3, 1] });
    await cast.frAdmin.patch('/administrations/FR', {});
    const logged = await lastLogged(cast.frAdmin);
    expect(logged).toMatchObject({ actor: cast.frAdmin.caller.email, fromCommandLine: false });
    expect(logged.details).toEqual({ autoRemind: true, warningDays: '10, 3, 1' });
  });

  test('no route sets a side by correspondence, and every bad field is listed', async () => {
    const change = { name: 'a\u0000', email: 'no', warningDays: [0], byCorrespondence: true };
    const { body } = await cast.frAdmin.patch('/administrations/FR', change);
    expect(body.errors.map(({ field }: { field: string }) => field)).toEqual([
      'name',
      'email',
      'warningDays.0',
      'byCorrespondence',
    ]);
  });

  test('sign-ins and refusals are logged apart from changes', async () => {
    const { email } = await enrol(app, cast.frAdmin);
    await app.anonymous.post('/session', { email, password: 'not it' });
    await (await signedIn(app, email)).delete('/session');
    const { items } = (await cast.frAdmin.get('/account-log?kind=sign-ins&limit=3')).body;
    expect(items).toMatchObject([
      { type: 'signed-out', subject: email },
      { type: 'signed-in', details: { method: 'password' }, address: '127.0.0.1' },
      { type: 'sign-in-failed', details: { cause: 'password' }, actor: null },
    ]);
    const changes = (await cast.frAdmin.get('/account-log?kind=changes&limit=1')).body;
    expect(changes.items[0].type).toBe('password-set');
  });
});

describe('the command line', () => {
  const add = 'user add --name Radio --administration FR';

  /** What a command prints. It runs in this process, which saves seconds. */
  async function cli(line: string) {
    const program = new Command().exitOverride();
    addUserCommand(program);
    addAdministrationCommand(program);
    const printed = jest.spyOn(console, 'log').mockImplementation();
    jest.spyOn(console, 'error').mockImplementation();
    try {
      const args = [...line.split(' '), '--database-url', app.databaseUrl];
      await program.parseAsync(args, { from: 'user' });
      return printed.mock.calls.join('\n');
    } finally {
      jest.restoreAllMocks();
    }
  }

  test('user add --with-token prints only a token, creates the operator, and is logged', async () => {
    const line = `${add} --email r@example.org --role operator --operator Gave --with-token`;
    const run = await runCli(line.split(' '), { databaseUrl: app.databaseUrl });
    expect(run).toEqual({ code: 0, stdout: expect.stringMatching(/^\S+\n$/), stderr: '' });
    expect((await holding(run.stdout.trim()).get('/me')).body.operator).toBe('Gave');
    expect(await lastLogged(cast.frAdmin)).toMatchObject({ fromCommandLine: true, actor: null });
  });

  test('user add prints an invitation to the running server, and user reset a new link', async () => {
    const invitation = await cli(`${add} --email o@example.org --role officer`);
    expect(invitation).toBe(`${app.url}/invitation#${secretOf(invitation)}`);
    await app.database.query(
      `INSERT INTO second_factors (user_id, secret, confirmed)
       SELECT id, 'LOST', true FROM users WHERE email = 'o@example.org'`,
    );
    const secret = secretOf(await cli('user reset --email O@example.org --remove-second-factor'));
    await app.anonymous.post('/account-links/password', { secret, password: PASSWORD });
    await signedIn(app, 'o@example.org');
  });

  test('user add names every bad option', async () => {
    await expect(cli(`${add} --email nobody --role chief`)).rejects.toThrow(
      /email: must be an e-mail address; role: must be one of/,
    );
  });

  test('while a side is absent the other lists and adds its operators, and no more', async () => {
    const said = await cli('administration set ES --by-correspondence --email es@example.org');
    expect(said).toBe('SETSI (ES) takes part by correspondence. Mailbox: es@example.org.');
    expect(await lastLogged(cast.esAdmin)).toMatchObject({
      details: { byCorrespondence: true, email: 'es@example.org' },
      fromCommandLine: true,
    });
    const { status, body } = await cast.fr.post('/operators', { name: 'Urumea', onBehalfOf: 'ES' });
    expect([status, body.administration]).toEqual([201, 'ES']);
    expect(await names(cast.fr, '?administration=ES')).toContain('Urumea');
    expect(await names(cast.frOperator, '?administration=ES')).toEqual([]);
    expect((await cast.frAdmin.patch(`/operators/${body.id}`, { name: 'x' })).status).toBe(404);
    expect((await cast.frAdmin.get('/administrations/ES')).status).toBe(403);
    expect((await cast.esAdmin.patch('/administrations/ES', { email: null })).status).toBe(400);
  });

  test('both sides cannot be absent, and an absence can be undone', async () => {
    const both = cli('administration set FR --by-correspondence --email fr@example.org');
    await expect(both).rejects.toThrow('one side must be present');
    await cli('administration set ES --no-by-correspondence --email new@example.org');
    expect((await lastLogged(cast.esAdmin)).details).toEqual({
      byCorrespondence: false,
      email: 'new@example.org',
      previousEmail: 'es@example.org',
    });
    const { administrations } = (await app.anonymous.get('/installation')).body;
    expect(administrations).toEqual([
      { code: 'FR', name: 'ANFR', byCorrespondence: false },
      { code: 'ES', name: 'SETSI', byCorrespondence: false },
    ]);
  });
});
