import { submitDrafts } from '../../src/drafts/writing/submit-drafts';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import type { Cast } from '../support/users';

let app: TestApp;
let cast: Cast;
let sector = 0;

beforeAll(async () => {
  app = await startApp({ now: '2027-01-14T09:00:00Z' });
  cast = await app.addCast();
});
afterAll(() => app.close());

const nextStation = () => ({ ...sampleStation, azimuthDeg: ++sector, name: `Sector ${sector}` });
const submit = async (station = nextStation(), user = cast.frOperator) =>
  (await user.post('/drafts', { station })).body;
const read = async ({ id }) => (await cast.frOperator.get(`/drafts/${id}`)).body;
const lodge = (body) => cast.fr.post('/drafts/lodge', body);
const countRequests = async () => (await cast.es.get('/requests?limit=200')).body.items.length;

test('a draft is no request, and only its operator and its own Administration see it', async () => {
  const draft = await submit();
  expect(draft).toMatchObject({
    status: 'submitted',
    request: null,
    actions: ['correct', 'withdraw'],
  });
  expect(await countRequests()).toBe(0);
  expect((await cast.fr.get('/drafts')).body.items).toMatchObject([
    { id: draft.id, actions: ['lodge', 'return'] },
  ]);
  for (const stranger of [cast.es, cast.esAdmin, cast.esOperator, cast.frRival]) {
    expect((await stranger.get(`/drafts/${draft.id}`)).status).toBe(404);
    expect((await stranger.get('/drafts')).body.items).toEqual([]);
    expect((await stranger.get('/drafts/summary')).body).toEqual({
      submitted: 0,
      returned: 0,
      submissions: [],
    });
  }
  expect((await cast.es.post('/drafts/lodge', { ids: [draft.id] })).status).toBe(404);
  expect(
    (await cast.frRival.post('/drafts/withdraw', { submissionId: draft.submissionId })).status,
  ).toBe(404);
  expect((await cast.frRival.put(`/drafts/${draft.id}`, { station: sampleStation })).status).toBe(
    404,
  );
});

test('a draft passes the checks of a request, and stands in its own country', async () => {
  expect((await submit({ ...sampleStation, erpDbw: 99 })).errors).toMatchObject([
    { field: 'station.erpDbw' },
  ]);
  expect((await submit({ ...sampleStation, country: 'ES' })).errors).toMatchObject([
    { field: 'station.country' },
  ]);
});

test('a returned draft is corrected, lodged and followed to its outcome', async () => {
  const station = nextStation();
  const draft = await submit(station);
  const ids = [draft.id];
  expect((await cast.fr.post('/drafts/return', { ids })).status).toBe(400);
  await cast.fr.post('/drafts/return', { ids, reason: 'Too strong.' });
  expect(await read(draft)).toMatchObject({ status: 'returned', returnReason: 'Too strong.' });
  expect((await lodge({ ids })).body.code).toBe('draft-not-waiting');

  await cast.frOperator.put(`/drafts/${draft.id}`, { station: { ...station, erpDbw: 20 } });
  const { references, batchId } = (await lodge({ ids })).body;
  expect(batchId).toBeNull();
  const request = (await cast.es.post(`/requests/${references[0]}/response`, { outcome: 'agreed' }))
    .body;
  expect(request).toMatchObject({ operator: 'Adour Mobile', station: { erpDbw: 20 } });
  expect(await read(draft)).toMatchObject({
    request: { reference: references[0], status: 'agreed' },
    actions: [],
    history: ['submitted', 'returned', 'corrected', 'lodged'].map((type) => ({ type })),
  });
  expect((await cast.frOperator.put(`/drafts/${draft.id}`, { station })).status).toBe(409);
});

test('an officer does not lodge a correction that it has not seen', async () => {
  const { id, submittedAt } = await submit();
  await app.setClock('2027-01-15T09:00:00Z');
  const corrected = (await cast.frOperator.put(`/drafts/${id}`, { station: nextStation() })).body;
  expect((await lodge({ ids: [id], asOf: submittedAt })).body.code).toBe('draft-changed');
  expect((await lodge({ ids: [id], asOf: corrected.submittedAt })).status).toBe(201);
});

test('named drafts are lodged all or none', async () => {
  const [kept, dropped] = [await submit(), await submit()];
  await cast.frOperator.post('/drafts/withdraw', { ids: [dropped.id] });
  expect((await lodge({ ids: [kept.id, dropped.id] })).status).toBe(409);
  expect((await read(kept)).status).toBe('submitted');
  expect((await lodge({})).status).toBe(400);
});

test('what still waits of a file is lodged as one batch, each draft as its own request', async () => {
  const stations = [nextStation(), nextStation(), nextStation()];
  const { submissionId, ids } = await app.database.transaction((tx) =>
    submitDrafts(tx, cast.frOperator.caller, stations),
  );
  await cast.fr.post('/drafts/return', { ids: [ids[1]], reason: 'Wrong site.' });
  expect((await cast.fr.get('/drafts/summary')).body.submissions).toContainEqual(
    expect.objectContaining({ submissionId, count: 2 }),
  );
  expect((await lodge({ submissionId })).body).toMatchObject({
    count: 2,
    batchId: expect.any(String),
  });
  const { items } = (await cast.fr.get(`/drafts?submissionId=${submissionId}&status=lodged`)).body;
  expect(items).toHaveLength(2);
  for (const { station, request } of items) {
    expect((await cast.es.get(`/requests/${request.reference}`)).body.station).toEqual(station);
  }
});

test('withdrawing a file leaves alone the drafts that were returned', async () => {
  const { submissionId, ids } = await app.database.transaction((tx) =>
    submitDrafts(tx, cast.frOperator.caller, [nextStation(), nextStation()]),
  );
  await cast.fr.post('/drafts/return', { ids: [ids[0]], reason: 'Wrong site.' });
  expect((await cast.frOperator.post('/drafts/withdraw', { submissionId })).body).toEqual({
    count: 1,
  });
  expect((await read({ id: ids[0] })).status).toBe('returned');
});

test('two officers and the operator acting at once leave one request at most', async () => {
  const draft = await submit();
  const body = { ids: [draft.id] };
  const before = await countRequests();
  const answers = await Promise.all([
    lodge(body),
    cast.frAdmin.post('/drafts/lodge', body),
    cast.frOperator.post('/drafts/withdraw', body),
  ]);
  expect(answers.filter(({ status }) => status === 409)).toHaveLength(2);
  expect((await countRequests()) - before).toBe((await read(draft)).status === 'lodged' ? 1 : 0);
});

test("a draft that repeats its operator's request says so, but never names a competitor's", async () => {
  const station = nextStation();
  const { reference } = (await cast.fr.post('/requests', { station, operator: 'Adour Mobile' }))
    .body;
  expect((await submit(station)).warnings).toMatchObject([{ params: { reference } }]);
  expect((await submit(station, cast.frRival)).warnings).toEqual([]);
});

test("a draft may replace one of its operator's closed requests", async () => {
  const station = nextStation();
  const { reference: replaces } = (
    await cast.fr.post('/requests', { station, operator: 'Adour Mobile' })
  ).body;
  expect((await cast.frOperator.post('/drafts', { station, replaces })).status).toBe(409);
  await cast.es.post(`/requests/${replaces}/response`, { outcome: 'agreed' });
  expect((await cast.frRival.post('/drafts', { station, replaces })).body.errors).toMatchObject([
    { code: 'unknown-request' },
  ]);
  const draft = (await cast.frOperator.post('/drafts', { station, replaces })).body;
  const [reference] = (await lodge({ ids: [draft.id] })).body.references;
  expect(JSON.stringify((await cast.fr.get(`/requests/${reference}`)).body.replaces)).toContain(
    replaces,
  );
});
