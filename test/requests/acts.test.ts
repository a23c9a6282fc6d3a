import { createHash, randomUUID } from 'node:crypto';
import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { sampleStation } from '../stations/sample-station';
import { startApp } from '../support/app';
import {
  fieldsOf,
  idsOf,
  lodge,
  LODGING_DAY,
  ok,
  setAbsent,
  spanishStation,
  typesOf,
} from './desk';

let app, fr, es, frOperator, frRival;

beforeAll(async () => {
  app = await startApp({ poolSize: 2 });
  ({ fr, es, frOperator, frRival } = await app.addCast());
});
beforeEach(() => app.setClock(LODGING_DAY));
afterAll(() => app.close());

const countOf = async (table) =>
  Number((await app.database.query(`SELECT count(*) FROM ${table}`))[0].count);

describe('lodging', () => {
  test('a request comes back with its reference, its deadline and who has to act', async () => {
    const { status, body } = await fr.post('/requests', {
      station: { ...sampleStation, azimuthDeg: 360 },
      operator: 'ADOUR mobile',
    });
    expect(status).toBe(201);
    expect(body).toMatchObject({
      reference: expect.stringMatching(/^FR-2027-\d{6}$/),
      status: 'awaiting-response',
      requester: 'FR',
      affected: 'ES',
      operator: 'Adour Mobile',
      station: { ...sampleStation, azimuthDeg: 0 },
      mode: 'FDD',
      preferentialCode: true,
      deadline: {
        period: 'response',
        startsOn: '2027-01-14',
        originalLastDay: '2027-02-13',
        lastDay: '2027-02-13',
        expiresAt: '2027-02-13T23:00:00.000Z',
      },
      explanation: { actor: 'ES', next: expect.stringContaining('by 13 February 2027') },
      actions: ['propose-extension', 'withdraw', 'comment'],
      warnings: [],
    });
    expect(ok(await fr.get(`/requests/${body.reference}`))).toEqual(body);
    const inSpanish = ok(await es.get(`/requests/${body.id}`, { 'accept-language': 'es-ES' }));
    expect(inSpanish.explanation.next).toMatch(
      /^La Administración española debe responder a más tardar el 13 de febrero de 2027/,
    );
    expect(inSpanish.actions).toEqual(['respond', 'ask-question', 'propose-extension', 'comment']);
  });

  test('every bad field is listed and nothing is written', async () => {
    const before = await countOf('events');
    const station = {
      ...sampleStation,
      name: 'a\0b',
      frequencyMhz: 2015,
      serviceDate: '2027-02-29',
    };
    expect(fieldsOf(await fr.post('/requests', { station, extra: 1 }))).toEqual([
      400,
      'station.frequencyMhz',
      'station.name',
      'station.serviceDate',
      'extra',
    ]);
    for (const body of [{}, { station: [[]] }, { station: null }])
      expect(fieldsOf(await fr.post('/requests', body))).toEqual([400, 'station']);
    expect(
      fieldsOf(await fr.post('/requests', { station: sampleStation, operator: 'Ebro Móvil' })),
    ).toEqual([400, 'operator']);
    expect(await countOf('events')).toBe(before);
  });

  test("an Administration lodges only its own country's stations", async () => {
    expect(fieldsOf(await fr.post('/requests', { station: spanishStation }))).toEqual([
      403,
      'station.country',
    ]);
  });

  test('a service date before silence could count is a warning', async () => {
    const codes = async (serviceDate) =>
      (
        await lodge(fr, { station: { serviceDate, azimuthDeg: +serviceDate.slice(8) } })
      ).warnings.map(({ field }) => field);
    expect([await codes('2027-03-16'), await codes('2027-03-17')]).toEqual([
      ['station.serviceDate'],
      [],
    ]);
  });

  test('the calculator gives the dates that lodging then gives', async () => {
    expect(ok(await frOperator.get('/calculator'))).toMatchObject({
      responseLastDay: (await lodge(fr)).deadline.lastDay,
      deemedPositiveFrom: '2027-03-17',
    });
    expect(ok(await fr.get('/calculator?lodgedOn=2028-01-31')).responseLastDay).toBe('2028-03-01');
    expect(fieldsOf(await fr.get('/calculator?lodgedOn=2027-02-29'))).toEqual([400, 'lodgedOn']);
  });

  test('an agreement stands until its replacement is agreed, and each links to the other', async () => {
    const first = await lodge(fr, { operator: 'Adour Mobile' });
    const replace = (officer, body) =>
      officer.post('/requests', {
        station: sampleStation,
        replaces: first.reference,
        operator: 'Adour Mobile',
        ...body,
      });
    expect((await replace(fr)).body.code).toBe('replaces-open-request');
    ok(await es.post(`${first.path}/response`, { outcome: 'agreed' }));
    expect(fieldsOf(await replace(fr, { operator: 'Nive Télécom' }))).toEqual([400, 'replaces']);
    expect(fieldsOf(await replace(es, { station: spanishStation, operator: null }))).toEqual([
      400,
      'replaces',
    ]);
    expect(fieldsOf(await replace(fr, { replaces: 'FR-2027-999999' }))).toEqual([400, 'replaces']);
    const bothWrong = await replace(fr, { operator: 'Nobody', replaces: 'FR-2027-999999' });
    expect(fieldsOf(bothWrong)).toEqual([400, 'operator', 'replaces']);

    const rivals = await Promise.all([replace(fr), replace(fr)]);
    expect(rivals.map(({ status }) => status).sort()).toEqual([201, 409]);
    const second = rivals.find(({ status }) => status === 201).body;
    expect(second.replaces).toEqual({ id: first.id, reference: first.reference });
    expect(ok(await fr.get(first.path))).toMatchObject({
      status: 'agreed',
      superseded: false,
      replacedBy: { id: second.id },
    });
    ok(await es.post(`/requests/${second.id}/response`, { outcome: 'agreed' }));
    expect(ok(await fr.get(first.path))).toMatchObject({ status: 'agreed', superseded: true });
    expect(await idsOf(fr, 'superseded=true')).toEqual([first.id]);
    expect(await idsOf(fr, 'superseded=false')).not.toContain(first.id);
  });
});

describe('acts', () => {
  test('a request goes from a question and an extension to silence and service', async () => {
    const { path } = await lodge(fr);
    const [question] = ok(await es.post(`${path}/questions`, { text: 'Height?' })).questions;
    ok(await fr.post(`${path}/questions/${question.id}/answer`, { text: '30 m' }));
    const [proposal] = ok(
      await es.post(`${path}/extensions`, { until: '2027-02-28', reason: 'Study' }),
    ).extensions;
    const extended = ok(await fr.post(`${path}/extensions/${proposal.id}/accept`, {}));
    expect(extended).toMatchObject({
      deadline: { originalLastDay: '2027-02-13', lastDay: '2027-02-28' },
      extensions: [
        { status: 'accepted', proposedBy: 'ES', decidedBy: 'FR', decidedOn: '2027-01-14' },
      ],
      questions: [{ answer: '30 m' }],
    });
    expect(extended.explanation.deadline).toContain('extended to 28 February 2027');
    expect((await fr.post(`${path}/reminder`, {})).body).toMatchObject({
      status: 409,
      code: 'reminder-too-early',
      params: { from: '2027-03-01' },
    });

    await app.setClock('2027-03-02T09:00:00Z');
    expect(ok(await fr.post(`${path}/reminder`, {})).deadline.lastDay).toBe('2027-04-01');
    await app.setClock('2027-04-01T22:00:00Z');
    expect((await es.post(`${path}/response`, { outcome: 'refused', text: 'Late' })).status).toBe(
      409,
    );
    expect(ok(await fr.post(`${path}/service-entry`, { date: '2027-04-02' }))).toMatchObject({
      status: 'deemed-positive',
      deadline: null,
      inServiceFrom: '2027-04-02',
    });
    expect((await typesOf(fr, { path })).slice(-3)).toEqual([
      'reminder-sent',
      'deemed-positive',
      'service-entered',
    ]);
  });

  test('conditions and a refusal need their text', async () => {
    const { path } = await lodge(fr);
    for (const body of [
      { outcome: 'refused' },
      { outcome: 'agreed-with-conditions', text: ' ' },
      { outcome: 'agreed', text: 'x'.repeat(10_001) },
    ]) {
      expect(fieldsOf(await es.post(`${path}/response`, body))).toEqual([400, 'text']);
    }
  });

  test.each([
    [{ days: -1 }, 'days'],
    [{ days: 0 }, 'days'],
    [{ days: 1.5 }, 'days'],
    [{ days: 1e9 }, 'days'],
    [{ days: 701 }, 'days'],
    [{ days: '5' }, 'days'],
    [{ until: '2027-02-13' }, 'until'],
    [{ until: '2027-W05' }, 'until'],
    [{}, 'until'],
    [{ days: 5, until: '2027-03-01' }, 'until'],
  ])('an extension of %j is refused', async (body, field) => {
    const { path } = await lodge(fr);
    expect(fieldsOf(await es.post(`${path}/extensions`, { ...body, reason: 'Study' }))).toEqual([
      400,
      field,
    ]);
  });

  test('what does not exist is a 404, however it is spelled', async () => {
    const { path } = await lodge(fr);
    for (const address of [
      `/requests/${randomUUID()}/reminder`,
      '/requests/1%20OR%201/reminder',
      `${path}/extensions/x/accept`,
    ]) {
      expect((await fr.post(address, {})).status).toBe(404);
    }
  });

  test('a dry run answers as the act would, and keeps nothing', async () => {
    const request = await lodge(fr);
    expect(
      ok(await es.post(`${request.path}/response?dryRun=true`, { outcome: 'agreed' })).status,
    ).toBe('agreed');
    expect(
      fieldsOf(await es.post(`${request.path}/response?dryrun=true`, { outcome: 'agreed' })),
    ).toEqual([400, 'dryrun']);
    expect(await typesOf(fr, request)).toEqual(['lodged']);
  });

  test('a response, a consent, a withdrawal and the job at once leave one outcome', async () => {
    for (let round = 0; round < 5; round++) {
      await app.setClock(LODGING_DAY);
      const request = await lodge(fr);
      const { path } = request;
      const [proposal] = ok(
        await es.post(`${path}/extensions`, { days: 30, reason: 'Study' }),
      ).extensions;
      await app.setClock('2027-02-20T09:00:00Z');
      const [, ...answers] = await Promise.all([
        app.runJob('deadlines'),
        fr.post(`${path}/extensions/${proposal.id}/accept`),
        es.post(`${path}/response`, { outcome: 'agreed' }),
        es.post(`${path}/response`, { outcome: 'refused', text: 'No' }),
        fr.post(`${path}/withdrawal`, { reason: 'Dropped' }),
      ]);
      expect(
        answers
          .slice(1)
          .map(({ status }) => status)
          .sort(),
      ).toEqual([200, 409, 409]);
      expect((await typesOf(fr, request)).at(-1)).toMatch(/responded|withdrawn/);
    }
  });

  test('a pool of 2 finishes 50 simultaneous acts', async () => {
    const request = await lodge(fr);
    const acts = Array.from({ length: 50 }, (_, n) =>
      n % 2
        ? lodge(fr, { operator: 'Adour Mobile' })
        : es.post(`${request.path}/comments`, { text: `${n}` }, { 'idempotency-key': `pool-${n}` }),
    );
    await Promise.all(acts);
    expect(await typesOf(fr, request)).toHaveLength(26);
  });

  test('the database refuses to change or remove an event, or what was lodged', async () => {
    await lodge(fr);
    for (const sql of [
      "UPDATE events SET type = 'commented'",
      'DELETE FROM events',
      'TRUNCATE events',
      "UPDATE requests SET station = '{}'",
    ]) {
      await expect(app.database.query(sql)).rejects.toThrow('append-only');
    }
  });
});

describe('Idempotency-Key', () => {
  test('repeats, even at the same moment, get the first answer and lodge once', async () => {
    const before = await countOf('requests');
    const send = () =>
      fr.post('/requests', { station: sampleStation }, { 'idempotency-key': 'once' });
    const answers = await Promise.all([send(), send(), send(), send()]);
    ok(await es.post(`/requests/${answers[0].body.id}/response`, { outcome: 'agreed' }));
    for (const { status, bytes } of [...answers, await send()])
      expect([status, `${bytes}`]).toEqual([201, `${answers[0].bytes}`]);
    expect(await countOf('requests')).toBe(before + 1);
  });

  test("a key is refused with another body or address, and is each user's own", async () => {
    const [{ path }, other] = [await lodge(fr), await lodge(fr)];
    const key = { 'idempotency-key': 'mine' };
    ok(await fr.post(`${path}/comments`, { text: 'a' }, key));
    expect((await fr.post(`${path}/comments`, { text: 'b' }, key)).body.code).toBe(
      'idempotency-key-reused',
    );
    expect((await fr.post(`${other.path}/comments`, { text: 'a' }, key)).body.code).toBe(
      'idempotency-key-reused',
    );
    ok(await es.post(`${path}/comments`, { text: 'b' }, key));
    expect(await typesOf(fr, { path })).toHaveLength(3);
    expect(
      fieldsOf(
        await fr.post(`${path}/comments`, { text: 'a' }, { 'idempotency-key': 'k'.repeat(256) }),
      ),
    ).toEqual([400, 'Idempotency-Key']);
  });

  test('a refused act leaves its key free', async () => {
    const { path } = await lodge(fr);
    const remind = () => fr.post(`${path}/reminder`, {}, { 'idempotency-key': 'early' });
    expect((await remind()).status).toBe(409);
    await app.setClock('2027-02-14T09:00:00Z');
    expect((await remind()).status).toBe(200);
  });
});

describe('many requests at once', () => {
  test('each request gets its own result', async () => {
    const [open, closed, theirs] = [await lodge(fr), await lodge(fr), await lodge(es)];
    ok(await fr.post(`${closed.path}/withdrawal`, { reason: 'Dropped' }));
    const requests = [open.reference, closed.id, theirs.id, 'nothing', open.id];
    const { done, results } = ok(await es.post('/bulk/response', { requests, outcome: 'agreed' }));
    expect([done, ...results.map(({ status, problem }) => status ?? problem.code)]).toEqual([
      1,
      'agreed',
      'request-closed',
      'not-your-act',
      'not-found',
      'request-closed',
    ]);
    expect(fieldsOf(await es.post('/bulk/reminder', {}))).toEqual([400, 'requests']);
  });

  test('a batch is listed, extended and reminded together', async () => {
    const lodgings = [1, 2, 3].map((n) => ({ station: { ...sampleStation, name: `Sector ${n}` } }));
    const { batchId: batch } = await app.database.transaction(() =>
      app.get(LodgingService).lodge(fr.caller, lodgings, { batchName: 'January' }),
    );
    expect(ok(await es.get('/batches')).items).toMatchObject([
      { id: batch, name: 'January', size: 3 },
    ]);
    expect(ok(await es.post('/bulk/extensions', { batch, days: 7, reason: 'Study' })).done).toBe(3);
    expect(await idsOf(fr, `batch=${batch}&awaiting=consent`)).toHaveLength(3);
    expect(ok(await fr.post('/bulk/extensions/accept', { batch })).done).toBe(3);
    await app.setClock('2027-02-20T09:00:00Z');
    expect(ok(await fr.post('/bulk/reminder', { batch })).refused).toBe(3);
    await app.setClock('2027-02-21T09:00:00Z');
    expect(ok(await fr.post('/bulk/reminder', { batch })).done).toBe(3);
  });
});

describe('attachments', () => {
  const upload = async (officer, name, bytes) =>
    ok(await officer.post(`/attachments?filename=${encodeURIComponent(name)}`, bytes));

  test('a file is kept with its digest, served as a download, and shown to an operator only if shared', async () => {
    const page = Buffer.from('<script>alert(1)</script>');
    const [shared, internal] = [
      await upload(fr, 'étude.html', page),
      await upload(fr, 'note.txt', Buffer.from('Internal')),
    ];
    expect(shared.sha256).toBe(createHash('sha256').update(page).digest('hex'));
    const { path } = await lodge(fr, {
      operator: 'Adour Mobile',
      attachments: [{ id: shared.id, sharedWithOperator: true }, { id: internal.id }],
    });

    const download = await frOperator.get(`${path}/attachments/${shared.id}`);
    expect([download.bytes, download.headers.get('content-type')]).toEqual([
      page,
      'application/octet-stream',
    ]);
    expect(download.headers.get('content-disposition')).toMatch(/^attachment;/);
    const statuses = [
      es.get(`${path}/attachments/${internal.id}`),
      frOperator.get(`${path}/attachments/${internal.id}`),
      frRival.get(`${path}/attachments/${shared.id}`),
    ];
    expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([200, 404, 404]);
    expect(
      `${(await frOperator.get(path)).bytes}${(await frOperator.get(`${path}/events`)).bytes}`,
    ).not.toContain('note.txt');
  });

  test("an empty file, one over 20 MB and the other side's upload are refused", async () => {
    expect(fieldsOf(await fr.post('/attachments?filename=a', Buffer.alloc(0)))).toEqual([
      400,
      'file',
    ]);
    expect(
      (await fr.post('/attachments?filename=a', Buffer.alloc(20 * 1024 * 1024 + 1))).status,
    ).toBe(413);
    const theirs = await upload(es, 'carta.pdf', Buffer.from('x'));
    expect(
      fieldsOf(
        await fr.post('/requests', { station: sampleStation, attachments: [{ id: theirs.id }] }),
      ),
    ).toEqual([400, 'attachments.0.id']);
  });
});

describe('by correspondence', () => {
  afterEach(() => setAbsent(app, null));

  test('with both sides present nothing is backdated or recorded for the other', async () => {
    const { path } = await lodge(fr);
    expect(
      (await fr.post(`${path}/response`, { outcome: 'agreed', onBehalfOf: 'ES' })).status,
    ).toBe(403);
    expect((await fr.post('/requests', { station: spanishStation, onBehalfOf: 'ES' })).status).toBe(
      403,
    );
    expect(
      fieldsOf(await es.post(`${path}/response`, { outcome: 'agreed', occurredOn: '2027-01-14' })),
    ).toEqual([400, 'occurredOn']);
    await setAbsent(app, 'ES');
    expect((await es.post(`${path}/withdrawal`, { reason: 'x', onBehalfOf: 'FR' })).status).toBe(
      403,
    );
    expect((await fr.post(`${path}/response`, { outcome: 'agreed' })).status).toBe(403);
  });

  test("an incoming request counts from its receipt, and is found by the neighbour's reference", async () => {
    await setAbsent(app, 'ES');
    const request = await lodge(fr, {
      onBehalfOf: 'ES',
      occurredOn: '2026-12-30',
      theirReference: 'SETSI/26/0417',
    });
    expect(request).toMatchObject({
      reference: expect.stringMatching(/^ES-2026-/),
      lodgedOn: '2026-12-30',
      deadline: { lastDay: '2027-01-29' },
      recordedOnBehalf: true,
    });
    expect(await idsOf(fr, 'q=setsi/26')).toEqual([request.id]);
    expect(ok(await fr.get(`${request.path}/events`)).items).toMatchObject([
      {
        onBehalfOf: 'ES',
        actor: { administration: 'FR' },
        recordedOn: '2027-01-14',
        strikable: true,
      },
    ]);
    for (const occurredOn of ['2027-01-15', '2010-10-20']) {
      expect(fieldsOf(await fr.post('/requests', { station: sampleStation, occurredOn }))).toEqual([
        400,
        'occurredOn',
      ]);
    }
  });

  test('a refusal received in time and entered late sets aside the deemed agreement, and the operator sees it', async () => {
    await setAbsent(app, 'ES');
    const request = await lodge(fr, { operator: 'Adour Mobile', occurredOn: '2026-10-01' });
    const { path } = request;
    expect(ok(await fr.post(`${path}/reminder`, { occurredOn: '2026-11-10' })).status).toBe(
      'deemed-positive',
    );
    await app.runJob('deadlines');
    ok(await fr.post(`${path}/service-entry`, { date: '2027-01-04' }));
    expect(ok(await fr.get(`${path}/actions?onBehalfOf=ES&occurredOn=2026-12-10`))).toMatchObject({
      status: 'reminded',
      actions: expect.arrayContaining(['respond']),
    });

    const refuse = (occurredOn) =>
      fr.post(`${path}/response`, { outcome: 'refused', text: 'No', onBehalfOf: 'ES', occurredOn });
    expect((await refuse('2026-12-11')).status).toBe(409);
    ok(await refuse('2026-12-10'));
    const seen = ok(await frOperator.get(path));
    expect([seen.status, ...seen.warnings.map(({ code }) => code)]).toEqual([
      'refused',
      'deemed-agreement-set-aside',
      'in-service-without-consent',
    ]);
    expect(
      ok(await frOperator.get(`${path}/events`)).items.map(({ annulledBy }) => annulledBy),
    ).toEqual([null, null, 6, 6, null, null]);
    expect(await idsOf(frOperator, 'status=refused&reversed=true')).toEqual([request.id]);

    expect(
      ok(await fr.post(`${path}/events/5/strike-out`, { reason: 'Wrong request' })).status,
    ).toBe('deemed-positive');
  });

  test('an operator is warned of a consent that was struck out, until a plain one follows', async () => {
    await setAbsent(app, 'ES');
    const { id, path } = await lodge(fr, { operator: 'Adour Mobile' });
    const agree = () => fr.post(`${path}/response`, { outcome: 'agreed', onBehalfOf: 'ES' });
    const codes = async () => ok(await frOperator.get(path)).warnings.map(({ code }) => code);
    ok(await agree());
    ok(await fr.post(`${path}/events/2/strike-out`, { reason: 'Wrong request' }));
    expect(await codes()).toContain('consent-struck-out');
    expect(await idsOf(frOperator, 'reversed=true')).toContain(id);

    ok(await agree());
    expect(await codes()).not.toContain('consent-struck-out');
    expect(await idsOf(frOperator, 'reversed=true')).not.toContain(id);
  });
});
