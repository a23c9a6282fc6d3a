import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import ICAL from 'ical.js';
import { Webhook } from 'standardwebhooks';
import { Resolver } from '../../src/modules/notices/webhooks/post';
import { Settings } from '../../src/platform/settings/settings';
import { startProxy } from '../support/outbound-proxy';
import { until } from '../support/until';
import { type Office, openOffice, PUBLIC_URL } from './office';

let o: Office;
let origin: string;
let calls: { path: string; headers: Record<string, string>; body: string }[];
let answers: Record<string, (response: ServerResponse) => void>;
const hosts: string[] = [];

const receiver = createServer(async (request, response) => {
  calls.push({ path: request.url!, headers: request.headers as never, body: await text(request) });
  (answers[request.url!] ?? (() => response.end()))(response);
});

// No SMTP is set: all of this must work without it.
beforeAll(async () => {
  await new Promise<void>((resolve) => receiver.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`;
  o = await openOffice({ publicUrl: PUBLIC_URL, smtpUrl: undefined, webhookHosts: hosts });
  jest
    .spyOn(o.app.get(Resolver), 'resolve')
    .mockResolvedValue([{ address: '127.0.0.1', family: 4 }]);
});
beforeEach(() => {
  [calls, answers] = [[], {}];
  hosts.splice(0, hosts.length, new URL(origin).host);
});
afterEach(() => o.reset());
afterAll(async () => {
  await o.close();
  receiver.close();
});

test('with no SMTP set, the settings say so and no mail is queued', async () => {
  await o.lodge();
  await o.deliver();
  expect((await o.es.get('/me/notices')).body.mail).toBe('off');
  expect(await o.app.database.query('SELECT FROM deliveries')).toEqual([]);
  expect(await o.mailWorks()).toBe(false);
  expect(
    (await o.app.anonymous.post('/password-resets', { email: o.es.caller.email })).body.code,
  ).toBe('mail-off');
});

describe('the inbox', () => {
  const entries = async (user, query = '', language = 'en') =>
    (await user.get(`/inbox${query}`, { 'accept-language': language })).body.items;
  const kinds = async (user) => (await entries(user)).map(({ kind }) => kind);
  const unread = async (user) => (await user.get('/inbox/unread')).body.unread;

  test('holds what concerns each reader, newest first, in the language asked for', async () => {
    const { path, reference } = await o.lodge();
    await o.act(o.es, `${path}/comments`, { text: 'Between us.' });
    await o.act(o.es, `${path}/questions`, { text: 'Which mast?' });
    await o.dayPasses('2027-02-06');

    expect(await Promise.all([o.es, o.fr, o.operator, o.rival].map(kinds))).toEqual([
      ['warning', 'lodged'],
      ['question-asked', 'commented'],
      ['question-asked', 'lodged'],
      [],
    ]);
    expect((await entries(o.fr, '', 'fr'))[0]).toMatchObject({
      reference,
      title: 'Question posée',
      text: 'L’Administration espagnole a demandé des informations complémentaires le 14 janvier 2027.',
      quote: 'Which mast?',
      path: `/requests/${reference}`,
    });
  });

  test('counts, pages and marks each reader’s own entries', async () => {
    const [first] = [await o.lodge(), await o.lodge(), await o.lodge(), await o.lodge()];
    await o.deliver();
    const page = (await o.es.get('/inbox?limit=3')).body;
    expect(await entries(o.es, `?cursor=${page.nextCursor}`)).toMatchObject([
      { reference: first.reference },
    ]);

    const [newest, second, third] = page.items;
    const mark = async (body) => (await o.act(o.es, '/inbox/read', body)).unread;
    expect(await mark({ ids: [newest.id] })).toBe(3);
    expect(await mark({ reference: second.reference })).toBe(2);
    expect(await mark({ ids: [newest.id], read: false })).toBe(3);
    expect(await mark({ upTo: third.id })).toBe(1);
    expect(await entries(o.es, '?unread=true')).toEqual([newest]);
    expect(await mark({})).toBe(0);
    expect(await unread(o.esAdmin)).toBe(4);
  });

  test('marks a warning that no longer holds', async () => {
    const { path } = await o.lodge();
    await o.dayPasses('2027-02-06');
    expect((await entries(o.es))[0]).toMatchObject({ kind: 'warning', outdated: false });
    await o.act(o.es, `${path}/response`, { outcome: 'agreed' });
    expect((await entries(o.es))[0]).toMatchObject({ kind: 'warning', outdated: true });
  });

  test('of an officer who becomes an operator shows nothing of the past', async () => {
    const mover = await o.app.addUser({ administration: 'FR' });
    await o.act(o.es, `${(await o.lodge()).path}/comments`, { text: 'Between us.' });
    await o.deliver();
    expect(await unread(mover)).toBe(1);
    await o.frAdmin.patch(`/users/${mover.caller.userId}`, {
      role: 'operator',
      operator: 'Nive Télécom',
    });
    expect([await unread(mover), await entries(mover)]).toEqual([0, []]);
  });

  test('forgets entries after a year, whether or not newer ones have come', async () => {
    const { path } = await o.lodge();
    await o.deliver();
    await o.app.database.query("UPDATE notices SET created_at = created_at - interval '367 days'");
    await o.act(o.fr, `${path}/comments`, { text: 'Recent.' });
    await o.deliver();
    await o.app.runJob('prune');
    expect([await kinds(o.es), await kinds(o.operator)]).toEqual([['commented'], []]);
  });

  test.each([{ ids: ['1'] }, { ids: [1e30] }, { upTo: 0 }, { reference: 'a\0' }, { read: null }])(
    'refuses to mark %j',
    async (body) => {
      expect((await o.es.post('/inbox/read', body)).status).toBe(400);
    },
  );
});

describe('a webhook', () => {
  const add = (owner, path: string) => o.act(owner, '/webhooks', { url: origin + path });
  const to = (path: string) => calls.filter((call) => call.path === path);
  const types = (path: string) => to(path).map(({ body }) => JSON.parse(body).type);
  const failures = async (owner) => (await owner.get('/deliveries/failures')).body.items;

  test('is signed as Standard Webhooks specifies, with real time in a sandbox too', async () => {
    const { secret } = await add(o.esAdmin, '/es');
    const { reference } = await o.lodge();
    await o.deliver();

    const [{ body, headers }] = calls;
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({
      type: 'request.lodged',
      sandbox: true,
      timestamp: expect.stringMatching(/^2027-01-14T/),
      data: {
        request: {
          reference,
          url: `${PUBLIC_URL}/requests/${reference}`,
          deadline: { lastDay: '2027-02-13' },
        },
        event: { sequence: 1 },
      },
    });
    expect(() => new Webhook(secret).verify(body.replace('lodged', 'lodgeD'), headers)).toThrow();
    expect(JSON.stringify((await o.esAdmin.get('/webhooks')).body)).not.toContain(secret);
  });

  test('carries only what its owner may see', async () => {
    await Promise.all([
      add(o.frAdmin, '/fr'),
      add(o.esAdmin, '/es'),
      add(o.operator, '/own'),
      add(o.rival, '/rival'),
    ]);
    const { path } = await o.lodge();
    const upload = (name) => o.act(o.es, `/attachments?filename=${name}`, Buffer.from(name));
    const attachments = [
      { id: (await upload('shared.pdf')).id, sharedWithOperator: true },
      { id: (await upload('private.pdf')).id },
    ];
    await o.act(o.es, `${path}/comments`, { text: 'Between us.' });
    await o.dayPasses('2027-02-06');
    await o.act(o.es, `${path}/response`, { outcome: 'agreed', attachments });
    await o.deliver();

    expect(types('/es')).toEqual([
      'request.lodged',
      'request.commented',
      'request.warning',
      'request.responded',
    ]);
    expect(types('/fr')).toEqual(['request.lodged', 'request.commented', 'request.responded']);
    expect(types('/own')).toEqual(['request.lodged', 'request.responded']);
    expect(types('/rival')).toEqual([]);
    expect(to('/own')[1].body).toContain('shared.pdf');
    expect(to('/own')[1].body).not.toContain('private.pdf');
    expect(to('/fr')[2].body).toContain('private.pdf');
  });

  test('is retried after 10 seconds under the same id, and the next call does not wait for it', async () => {
    await add(o.operator, '/own');
    answers['/own'] = (response) => response.writeHead(calls.length === 1 ? 500 : 204).end();
    await o.lodge();
    await o.lodge();
    await o.deliver();
    expect(calls).toHaveLength(2);
    const waits = await o.app.database.query(
      `SELECT extract(epoch FROM next_attempt_at - failing_since)::float8 AS wait FROM deliveries WHERE status = 'pending'`,
    );
    expect(waits).toEqual([{ wait: 10 }]);
    expect(await failures(o.operator)).toMatchObject([{ lastError: 'The receiver answered 500.' }]);
    expect(await failures(o.rival)).toEqual([]);

    await o.skipBackoff();
    await o.deliver();
    const [first, second, again] = calls.map(({ headers }) => headers['webhook-id']);
    expect(again).toBe(first);
    expect(second).not.toBe(first);
    expect(await failures(o.operator)).toEqual([]);
  });

  test('that hangs holds up no act and no other receiver', async () => {
    await Promise.all([add(o.frAdmin, '/slow'), add(o.esAdmin, '/quick')]);
    let hanging: ServerResponse | undefined;
    answers['/slow'] = (response) => (hanging = response);
    await o.lodge();
    const running = o.deliver();
    await until(() => hanging);
    await o.lodge();
    await o.queue();
    await until(() => to('/quick').length === 2);
    expect(to('/slow')).toHaveLength(1);

    answers = {};
    hanging!.end();
    await running;
    expect(to('/slow')).toHaveLength(2);
  });

  test('that a killed instance was serving is taken over when its lease ends', async () => {
    await add(o.frAdmin, '/fr');
    await o.app.database.query(
      `UPDATE destinations SET leased_by = gen_random_uuid(), leased_until = now() + interval '1 hour'`,
    );
    await o.lodge();
    await o.deliver();
    expect(calls).toEqual([]);
    await o.app.database.query('UPDATE destinations SET leased_until = now()');
    await o.deliver();
    expect(types('/fr')).toEqual(['request.lodged']);
  });

  test('follows no redirect, and survives a receiver that hangs up', async () => {
    await Promise.all([add(o.frAdmin, '/moved'), add(o.esAdmin, '/rude')]);
    answers['/moved'] = (response) =>
      response.writeHead(307, { location: `${origin}/elsewhere` }).end();
    answers['/rude'] = (response) => response.destroy();
    await o.lodge();
    await o.deliver();
    expect(to('/elsewhere')).toEqual([]);
    expect(await failures(o.frAdmin)).toMatchObject([
      { lastError: expect.stringContaining('not followed') },
    ]);
    expect((await o.esAdmin.get('/webhooks')).body.items).toMatchObject([{ failing: true }]);
  });

  test('needs a listed host when it is added and again when it is called', async () => {
    const refusal = async (url) => (await o.frAdmin.post('/webhooks', { url })).body.errors[0].code;
    expect(await refusal('https://hooks.example.org/')).toBe('webhook-host-not-listed');
    for (const url of [
      'nonsense',
      origin.replace('http', 'ftp'),
      origin.replace('//', '//user:secret@'),
    ]) {
      expect(await refusal(url)).toBe('webhook-url');
    }
    const { id } = await add(o.frAdmin, '/fr');
    hosts.length = 0;
    expect(await refusal(origin)).toBe('webhook-host-not-listed');
    await o.act(o.frAdmin, `/webhooks/${id}/test`);
    await o.deliver();
    expect(calls).toEqual([]);
    expect(await failures(o.frAdmin)).toMatchObject([{ status: 'failed', title: 'Test call' }]);
  });

  test('does not follow a listed name to this machine unless the address is listed too', async () => {
    const address = hosts.splice(0, 1, 'hooks.example.test')[0];
    const { id } = await o.act(o.frAdmin, '/webhooks', {
      url: `${origin.replace('127.0.0.1', hosts[0])}/named`,
    });
    await o.act(o.frAdmin, `/webhooks/${id}/test`);
    await o.deliver();
    expect(calls).toEqual([]);
    expect(await failures(o.frAdmin)).toMatchObject([
      { lastError: expect.stringContaining('local address') },
    ]);

    hosts.push(address);
    await o.act(o.frAdmin, '/deliveries/resend');
    await o.deliver();
    expect(types('/named')).toEqual(['webhook.test']);
  });

  test('goes through the proxy unless it is exempt, and the host list still holds', async () => {
    const proxy = await startProxy();
    const resolve = jest.mocked(o.app.get(Resolver).resolve);
    const [address] = hosts.splice(0, 1, 'hooks.example.test');
    const url = `${origin.replace('127.0.0.1', hosts[0])}/named?a=1`;
    const { id } = await o.act(o.frAdmin, '/webhooks', { url });
    async function callsAfterTest(noProxy: string[] = []) {
      Object.assign(o.app.get(Settings as never), { httpProxy: proxy.url, noProxy });
      await o.act(o.frAdmin, `/webhooks/${id}/test`);
      await o.deliver();
      Object.assign(o.app.get(Settings as never), { httpProxy: undefined });
      await o.app.database.query(
        'DELETE FROM deliveries; UPDATE destinations SET paused_until = now()',
      );
      return {
        proxied: proxy.seen.splice(0).map(({ target }) => target),
        made: calls.splice(0).length,
      };
    }

    resolve.mockRejectedValueOnce(new Error('Only the proxy knows this name.'));
    expect(await callsAfterTest()).toEqual({ proxied: [url], made: 1 });
    // From here on the name leads to this machine, whose address is not listed.
    expect(await callsAfterTest()).toEqual({ proxied: [], made: 0 });
    hosts.push(address);
    expect(await callsAfterTest(['example.test'])).toEqual({ proxied: [], made: 1 });
    hosts.shift();
    expect(await callsAfterTest()).toEqual({ proxied: [], made: 0 });
    proxy.close();
  });

  test.each([
    ['120', 2],
    ['in an hour', 60],
    ['9'.repeat(400), 360],
  ])('waits as a whole for Retry-After, but six hours at most (%#)', async (asked, minutes) => {
    await add(o.operator, '/own');
    const header = asked === 'in an hour' ? new Date(Date.now() + 3_600_000).toUTCString() : asked;
    answers['/own'] = (response) => response.writeHead(429, { 'retry-after': header }).end();
    await o.lodge();
    await o.deliver();
    await o.lodge();
    await o.deliver();
    expect(calls).toHaveLength(1);
    const [{ nextAttemptAt }] = await failures(o.operator);
    expect((Date.parse(nextAttemptAt) - Date.now()) / 60_000).toBeCloseTo(minutes, 0);

    answers = {};
    await o.skipBackoff();
    await o.deliver();
    expect(calls).toHaveLength(3);
  });

  test('is called no more after a 410, until a test or a resend, and nothing is lost', async () => {
    const { id } = await add(o.operator, '/own');
    const isStopped = async () => (await o.operator.get('/webhooks')).body.items[0].stopped;
    answers['/own'] = (response) => response.writeHead(410).end();
    await o.lodge();
    await o.lodge();
    await o.deliver();
    expect([calls.length, await isStopped()]).toEqual([1, true]);
    expect(await failures(o.operator)).toMatchObject([{ status: 'failed' }, { status: 'failed' }]);
    await o.act(o.operator, `/webhooks/${id}/test`);
    await o.deliver();
    expect([calls.length, await isStopped()]).toEqual([2, true]);

    answers = {};
    await o.act(o.operator, '/deliveries/resend');
    await o.deliver();
    expect([calls.length, await isStopped()]).toEqual([5, false]);
  });

  test('is signed with both secrets after a renewal', async () => {
    const before = await add(o.operator, '/own');
    const after = await o.act(o.operator, `/webhooks/${before.id}/secret`);
    await o.lodge();
    await o.deliver();
    expect(after.secret).not.toBe(before.secret);
    for (const { secret } of [before, after])
      expect(new Webhook(secret).verify(calls[0].body, calls[0].headers)).toBeTruthy();
  });

  test('is managed by its operator and that side’s admins only, and ten at most', async () => {
    const { id } = await add(o.operator, '/own');
    for (const other of [o.rival, o.esAdmin]) {
      expect((await other.get('/webhooks')).body.items).toEqual([]);
      expect((await other.post(`/webhooks/${id}/secret`)).status).toBe(404);
      expect((await other.delete(`/webhooks/${id}`)).status).toBe(404);
    }
    await o.lodge();
    await o.queue();
    expect((await o.frAdmin.delete(`/webhooks/${id}`)).status).toBe(204);
    await o.deliver();
    expect(calls).toEqual([]);

    const added = await Promise.all(
      Array.from({ length: 12 }, () => o.operator.post('/webhooks', { url: origin })),
    );
    expect(added.filter(({ status }) => status === 201)).toHaveLength(10);
    expect(added.filter(({ body }) => body.code === 'too-many-webhooks')).toHaveLength(2);
  });
});

describe('a calendar feed', () => {
  const subscribe = async (user) =>
    (await o.act(user, '/me/calendar')).url.replace(`${PUBLIC_URL}/api/v1`, '');
  async function read(feed: string) {
    const calendar = new ICAL.Component(ICAL.parse((await o.app.anonymous.get(feed)).body));
    return calendar.getAllSubcomponents('vevent').map((component) => {
      const { uid, summary, sequence, startDate } = new ICAL.Event(component);
      return { uid, summary, sequence, day: startDate.toString() };
    });
  }

  test('ends its last line with CR LF', async () => {
    const { body } = await o.app.anonymous.get(await subscribe(o.esAdmin));
    expect(body).toMatch(/\r\nEND:VCALENDAR\r\n$/);
  });

  test('has one entry for a request, which moves with its last day and goes when it closes', async () => {
    const feed = await subscribe(o.esAdmin);
    const name = 'Port, quai; nº1 \\ END:VEVENT';
    const { path, reference } = await o.lodge({ name });
    const [first] = await read(feed);
    expect(first).toMatchObject({
      day: '2027-02-13',
      summary: `[Sandbox] Last day to respond: ${reference} · ${name}`,
    });

    const { extensions } = await o.act(o.es, `${path}/extensions`, {
      until: '2027-02-28',
      reason: 'A study.',
    });
    expect(await read(feed)).toMatchObject([{ day: '2027-02-13' }]);
    await o.act(o.fr, `${path}/extensions/${extensions[0].id}/accept`);
    expect(await read(feed)).toMatchObject([{ uid: first.uid, day: '2027-02-28', sequence: 3 }]);
    await o.moveTo('2027-03-01');
    await o.act(o.fr, `${path}/reminder`);
    expect(await read(feed)).toMatchObject([
      { uid: first.uid, day: '2027-03-31', summary: expect.stringContaining('silence') },
    ]);
    await o.app.setClock('2027-03-31T22:00:00Z');
    expect(await read(feed)).toEqual([]);
  });

  test('shows an operator its own requests only', async () => {
    await o.lodge();
    expect(await read(await subscribe(o.operator))).toHaveLength(1);
    expect(await read(await subscribe(o.rival))).toEqual([]);
  });

  test('stops for good when it is replaced, revoked or its account deactivated', async () => {
    const leaver = await o.app.addUser();
    const feeds = [await subscribe(o.es), await subscribe(o.es), await subscribe(leaver)];
    const statuses = () =>
      Promise.all(feeds.map(async (feed) => (await o.app.anonymous.get(feed)).status));
    expect(await statuses()).toEqual([404, 200, 200]);
    await o.es.delete('/me/calendar');
    for (const active of [false, true]) {
      await o.frAdmin.patch(`/users/${leaver.caller.userId}`, { active });
      expect(await statuses()).toEqual([404, 404, 404]);
    }
    expect((await o.app.anonymous.get('/calendar.ics?token=')).status).toBe(400);
  });
});
