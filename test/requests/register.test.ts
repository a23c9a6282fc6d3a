import { SORTS } from '../../src/requests/reading/request-filters';
import { startApp } from '../support/app';
import { fieldsOf, idsOf, lodge, LODGING_DAY, ok, typesOf } from './desk';

let app, fr, es, frOperator, frRival;
let reminded, overdue, rivals, spanish;

beforeAll(async () => {
  app = await startApp({ now: LODGING_DAY });
  ({ fr, es, frOperator, frRival } = await app.addCast());
  reminded = await lodge(fr, { operator: 'Adour Mobile', station: { name: 'Cerbère 100%' } });
  overdue = await lodge(fr, { operator: 'Adour Mobile', station: { name: 'Œuf_1' } });
  rivals = await lodge(fr, { operator: 'Nive Télécom', station: { name: 'Cerbère gare' } });
  await app.setClock('2027-02-14T09:00:00Z');
  ok(await fr.post(`${reminded.path}/reminder`));
  spanish = await lodge(es);
});
afterAll(() => app.close());

describe('the register, with the job stopped', () => {
  test('it is newest first, and each filter narrows it', async () => {
    const expected = {
      '': [spanish, rivals, overdue, reminded],
      'status=overdue': [rivals, overdue],
      'status=reminded,awaiting-response': [spanish, reminded],
      'direction=incoming': [spanish],
      'direction=outgoing&operator=nive telecom': [rivals],
      'operator=Nobody': [],
      'dueBefore=2027-02-13': [],
      'dueBefore=2027-02-14': [rivals, overdue],
      'q=CERBERE': [rivals, reminded],
      'q=irun esta': [spanish],
      'q=%25': [reminded],
      'q=_': [overdue],
      [`q=${overdue.reference.toLowerCase()}`]: [overdue],
      [`q=${overdue.reference.slice(-5)}`]: [overdue],
      [`q=x${overdue.reference.slice(-6)}`]: [],
      'sort=due': [overdue, rivals, spanish, reminded],
      'sort=name': [reminded, rivals, spanish, overdue],
    };
    for (const [query, requests] of Object.entries(expected)) {
      expect([query, await idsOf(fr, query)]).toEqual([query, requests.map(({ id }) => id)]);
    }
  });

  test('it filters and sorts by margin, with those not yet screened last', async () => {
    for (const [{ id }, margin] of [
      [rivals, -3.5],
      [overdue, 12],
    ]) {
      await app.database.query('UPDATE screenings SET margin_db = $2 WHERE request_id = $1', [
        id,
        margin,
      ]);
    }
    expect([await idsOf(fr, 'marginMin=0'), await idsOf(fr, 'marginMax=0')]).toEqual([
      [overdue.id],
      [rivals.id],
    ]);
    expect((await idsOf(fr, 'sort=margin')).slice(0, 2)).toEqual([rivals.id, overdue.id]);
    expect((await idsOf(fr, 'sort=margin-desc')).slice(0, 2)).toEqual([overdue.id, rivals.id]);
  });

  test.each(SORTS)('pages sorted by %s hold each request once', async (sort) => {
    const paged = [];
    for (let cursor = ''; cursor !== null;) {
      const page = ok(
        await fr.get(`/requests?limit=1&sort=${sort}${cursor && `&cursor=${cursor}`}`),
      );
      paged.push(...page.items.map(({ id }) => id));
      cursor = page.nextCursor;
    }
    expect(paged).toEqual(await idsOf(fr, `sort=${sort}`));
  });

  test('a bad filter is named', async () => {
    for (const query of [
      'limit=201',
      'limit=0',
      'cursor=abc',
      'status=late',
      'dueBefore=2027',
      'q=%00',
      'colour=red',
    ]) {
      expect(fieldsOf(await fr.get(`/requests?${query}`))).toEqual([400, query.split('=')[0]]);
    }
  });

  test("an operator learns nothing of a competitor's requests, or of comments", async () => {
    ok(await es.post(`${overdue.path}/comments`, { text: 'Between us' }));
    expect(await idsOf(frOperator, '')).toEqual([overdue.id, reminded.id]);
    expect([
      await idsOf(frOperator, 'q=gare'),
      await idsOf(frOperator, 'operator=Nive Télécom'),
    ]).toEqual([[], []]);
    expect(ok(await frRival.get('/requests/counts'))).toMatchObject({
      total: 1,
      byStatus: { overdue: 1, reminded: 0 },
    });
    for (const suffix of ['', '/events']) {
      const absent = await frOperator.get(`/requests/FR-2027-999999${suffix}`);
      expect(absent.status).toBe(404);
      expect((await frOperator.get(`/requests/${rivals.reference}${suffix}`)).body).toEqual(
        absent.body,
      );
    }
    expect([await typesOf(frOperator, overdue), await typesOf(fr, overdue)]).toEqual([
      ['lodged'],
      ['lodged', 'commented'],
    ]);
    expect(ok(await frOperator.get(overdue.path)).actions).toEqual([]);
  });

  test('ask, answer, ask again: the request waits for an answer only while one is open', async () => {
    const ask = async () =>
      ok(await es.post(`${overdue.path}/questions`, { text: 'Why?' })).questions.at(-1);
    ok(await fr.post(`${overdue.path}/questions/${(await ask()).id}/answer`, { text: 'Because' }));
    expect(await idsOf(fr, 'awaiting=answer')).toEqual([]);
    await ask();
    expect([await idsOf(fr, 'awaiting=answer'), await idsOf(es, 'awaiting=answer')]).toEqual([
      [overdue.id],
      [],
    ]);
  });

  test('extending an overdue request changes detail, filter and counts together', async () => {
    const [proposal] = ok(
      await es.post(`${rivals.path}/extensions`, { until: '2027-04-30', reason: 'Study' }),
    ).extensions;
    expect(ok(await fr.post(`${rivals.path}/extensions/${proposal.id}/accept`)).status).toBe(
      'awaiting-response',
    );
    expect(await idsOf(fr, 'status=awaiting-response')).toEqual([spanish.id, rivals.id]);
    expect(ok(await fr.get('/requests/counts')).byStatus).toMatchObject({
      'awaiting-response': 2,
      overdue: 1,
    });
  });

  test('a request is deemed positive at midnight in detail, filter and counts', async () => {
    await app.setClock('2027-03-16T23:00:00Z');
    expect(ok(await fr.get(reminded.path))).toMatchObject({
      status: 'deemed-positive',
      deadline: null,
    });
    expect([await idsOf(fr, 'status=deemed-positive'), await idsOf(fr, 'status=reminded')]).toEqual(
      [[reminded.id], []],
    );
    expect(await idsOf(fr, 'dueBefore=2027-03-20')).toEqual([spanish.id, overdue.id]);
    expect(ok(await fr.get('/requests/counts')).byStatus).toMatchObject({
      'deemed-positive': 1,
      reminded: 0,
      overdue: 2,
    });
    expect(await typesOf(fr, reminded)).not.toContain('deemed-positive');
  });
});

test("an operator's refusals are paged and counted newest first, without a competitor's", async () => {
  const refused = [];
  for (const operator of ['Adour Mobile', 'Nive Télécom', 'Adour Mobile', 'Adour Mobile']) {
    const request = await lodge(fr, { operator });
    ok(await es.post(`${request.path}/response`, { outcome: 'refused', text: 'Interference' }));
    refused.push(request.id);
  }
  const first = ok(await frOperator.get('/requests?status=refused&limit=2'));
  expect(first.items.map(({ id }) => id)).toEqual([refused[3], refused[2]]);
  expect(await idsOf(frOperator, `status=refused&cursor=${first.nextCursor}`)).toEqual([
    refused[0],
  ]);
  expect(await idsOf(frRival, 'status=refused')).toEqual([refused[1]]);

  const count = async (query) => ok(await frOperator.get(`/requests/counts?${query}`));
  expect(await count('status=refused&upTo=1000')).toMatchObject({ total: 3 });
  expect(await count('upTo=2')).toMatchObject({ total: 2, byStatus: { refused: 2 } });
});
