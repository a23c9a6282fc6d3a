import { randomUUID } from 'node:crypto';
import { Reflector } from '@nestjs/core';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import { AccessGuard } from '../../src/modules/accounts/access.guard';
import { SessionCookie } from '../../src/modules/accounts/session-cookie';
import { SessionsRepository } from '../../src/modules/accounts/storage/sessions.repository';
import { SessionsService } from '../../src/modules/accounts/sessions/sessions.service';
import { TokensService } from '../../src/modules/accounts/tokens/tokens.service';
import { ROLES } from '../../src/platform/http/access';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { type Answer, Client } from '../support/client';
import type { Cast } from '../support/users';
import { type Route, routesOf } from './routes';

/** Opening a route to the world takes a line here. */
const PUBLIC = [
  'GET /installation',
  'POST /session',
  'DELETE /session',
  'POST /account-links/inspection',
  'POST /account-links/password',
  'POST /account-links/first-admin',
  'POST /account-links/provider-account',
  'POST /single-sign-on',
  'POST /single-sign-on/return',
  'DELETE /single-sign-on',
  'GET /demo/users',
  'POST /demo/session',
  'POST /password-resets',
  'GET /calendar.ics',
  'GET /certificates/:reference/:code',
];

let app: TestApp;
let cast: Cast;
let routes: Route[];
let closed: Route[];

beforeAll(async () => {
  app = await startApp({ now: '2027-01-14T09:00:00Z' });
  cast = await app.addCast();
  routes = routesOf(app.app);
  closed = routes.filter(({ access }) => access !== 'public');
});
afterAll(() => app.close());

function visit(client: Client, route: Route, id: string = randomUUID(), headers = {}) {
  const body = ['GET', 'DELETE'].includes(route.method) ? undefined : {};
  return client.send(route.method, route.path.replace(/:\w+/g, id), body, headers);
}

/** The routes whose answer is not as it should be, each with that answer. */
async function faultsOf(
  walked: Route[],
  call: (route: Route) => Promise<Answer>,
  isRight: (answer: Answer, route: Route) => boolean,
) {
  const faults: string[] = [];
  for (const route of walked) {
    const answer = await call(route);
    if (!isRight(answer, route))
      faults.push(`${route.name}: ${answer.status} ${answer.body?.code}`);
  }
  return faults;
}

test('the walk covers every route that OpenAPI describes', async () => {
  const { paths } = await (await fetch(`${app.url}/openapi.json`)).json();
  const described = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods as object).map(
      (method) => `${method.toUpperCase()} ${path.slice('/api/v1'.length)}`,
    ),
  );
  const walked = routes.map(({ name }) => name.replace(/:(\w+)/g, '{$1}'));
  expect(described).toContain('POST /requests/{id}/response');
  expect(walked).toEqual(expect.arrayContaining(described));
});

test('every route says who may call it, and only the listed ones are public', () => {
  const named = (some: Route[]) => some.map(({ name }) => name).sort();
  expect(named(routes.filter(({ access }) => !access?.length))).toEqual([]);
  expect(named(routes.filter(({ access }) => access === 'public'))).toEqual(PUBLIC.toSorted());
});

test('a route that says nothing is closed, even to an admin', async () => {
  const guard = new AccessGuard(
    new Reflector(),
    app.get(TokensService),
    app.get(SessionsService),
    app.get(SessionCookie),
  );
  const request = { headers: { authorization: `Bearer ${cast.frAdmin.token}` } };
  const context = new ExecutionContextHost([request], class Forgotten {}, () => undefined);
  await expect(guard.canActivate(context)).rejects.toMatchObject({ status: 403 });
});

test('with no token, an unknown one or that of a deactivated user, each answers 401', async () => {
  const gone = await app.addUser({ role: 'admin' });
  await app.database.query('UPDATE users SET active = false WHERE id = $1', [gone.caller.userId]);
  for (const client of [app.anonymous, new Client(app.url, 'bidasoa_unknown'), gone]) {
    const call = (route: Route) => visit(client, route);
    expect(await faultsOf(closed, call, ({ status }) => status === 401)).toEqual([]);
  }
});

test.each(ROLES)('the role %s gets through exactly the routes that name it', async (role) => {
  const user = { admin: cast.esAdmin, officer: cast.es, operator: cast.esOperator }[role];
  const isRight = ({ status, body }: Answer, { access }: Route) =>
    access?.includes(role)
      ? status !== 401 && status < 500 && body?.detail !== `The role ${role} may not do this.`
      : status === 403;
  expect(await faultsOf(closed, (route) => visit(user, route), isRight)).toEqual([]);
});

test('no route changes anything for a cookie that another site made the browser send', async () => {
  const cookie = `bidasoa=${await app.get(SessionsRepository).open(cast.frAdmin.caller.userId, null)}`;
  const changes = closed.filter(({ method }) => method !== 'GET');
  const call = (route: Route) => visit(app.anonymous, route, undefined, { cookie });
  expect(await faultsOf(changes, call, ({ body }) => body.code === 'csrf')).toEqual([]);
});

test('a malformed id in the address is never a fault of the server', async () => {
  const withIds = routes.filter(({ path }) => path.includes(':'));
  for (const id of ["o'clock", '%00']) {
    const call = (route: Route) => visit(cast.frAdmin, route, id);
    expect(await faultsOf(withIds, call, ({ status }) => status < 500)).toEqual([]);
  }
});

test("to an operator, a competitor's request or draft is everywhere like one that is not there", async () => {
  const station = { ...sampleStation, name: 'Rival mast' };
  const { status, body } = await cast.fr.post('/requests', { station, operator: 'Nive Télécom' });
  const draft = await cast.frRival.post('/drafts', { station: { ...station, azimuthDeg: 240 } });
  expect([status, draft.status]).toEqual([201, 201]);
  await app.runJob('dispatch');
  const secrets = new RegExp(`Rival mast|Nive T|${cast.frRival.caller.operatorId}|${body.id}`);
  expect((await cast.frRival.get(`/requests/${body.reference}`)).bytes.toString()).toMatch(secrets);

  const allowed = closed.filter(({ access }) => access?.includes('operator'));
  const told = [];
  for (const route of allowed) {
    const isDraft = route.path.startsWith('/drafts');
    const absent = await visit(cast.frOperator, route, isDraft ? randomUUID() : 'FR-2027-999999');
    const present = await visit(cast.frOperator, route, isDraft ? draft.body.id : body.reference);
    const differs = present.status !== absent.status || present.body?.code !== absent.body?.code;
    if (differs || secrets.test(present.bytes.toString())) told.push(route.name);
  }
  expect(told).toEqual([]);
});
