import { DraftsService } from '../../src/modules/drafts/drafts.service';
import { openStage, type Stage } from '../evidence/stage';
import { sampleStation } from '../stations/sample-station';

let s: Stage;
let sector = 0;

beforeAll(async () => {
  s = await openStage();
});
afterAll(() => s.app.close());

const nextStation = () => ({ ...sampleStation, azimuthDeg: ++sector, name: `Sector ${sector}` });
const submit = async (station = nextStation(), user = s.frOperator) =>
  (await user.post('/drafts', { station })).body;
const read = async ({ id }) => (await s.frOperator.get(`/drafts/${id}`)).body;
const lodge = (body) => s.fr.post('/drafts/lodge', body);
const countRequests = async () => (await s.es.get('/requests?limit=200')).body.items.length;

test('a draft is no request, and only its operator and its own Administration see it', async () => {
  const draft = await submit();
  expect(draft).toMatchObject({
    status: 'submitted',
    request: null,
    actions: ['correct', 'withdraw'],
  });
  expect(await countRequests()).toBe(0);
  expect((await s.fr.get('/drafts')).body.items).toMatchObject([
    { id: draft.id, actions: ['lodge', 'return'] },
  ]);
  for (const stranger of [s.es, s.esAdmin, s.esOperator, s.frRival]) {
    expect((await stranger.get(`/drafts/${draft.id}`)).status).toBe(404);
    expect((await stranger.get('/drafts')).body.items).toEqual([]);
    expect((await stranger.get('/drafts/summary')).body).toEqual({
      submitted: 0,
      returned: 0,
      submissions: [],
    });
  }
  expect((await s.es.post('/drafts/lodge', { ids: [draft.id] })).status).toBe(404);
  expect(
    (await s.frRival.post('/drafts/withdraw', { submissionId: draft.submissionId })).status,
  ).toBe(404);
  expect((await s.frRival.put(`/drafts/${draft.id}`, { station: sampleStation })).status).toBe(404);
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
  expect((await s.fr.post('/drafts/return', { ids })).status).toBe(400);
  await s.fr.post('/drafts/return', { ids, reason: 'Too strong.' });
  expect(await read(draft)).toMatchObject({ status: 'returned', returnReason: 'Too strong.' });
  expect((await lodge({ ids })).body.code).toBe('draft-not-waiting');

  await s.frOperator.put(`/drafts/${draft.id}`, { station: { ...station, erpDbw: 20 } });
  const { references, batchId } = (await lodge({ ids })).body;
  expect(batchId).toBeNull();
  const request = (await s.es.post(`/requests/${references[0]}/response`, { outcome: 'agreed' }))
    .body;
  expect(request).toMatchObject({ operator: 'Adour Mobile', station: { erpDbw: 20 } });
  expect(await read(draft)).toMatchObject({
    request: { reference: references[0], status: 'agreed' },
    actions: [],
    history: ['submitted', 'returned', 'corrected', 'lodged'].map((type) => ({ type })),
  });
  expect((await s.frOperator.put(`/drafts/${draft.id}`, { station })).status).toBe(409);
});

test('an officer does not lodge a correction that it has not seen', async () => {
  const { id, submittedAt } = await submit();
  await s.on('2027-01-15');
  const corrected = (await s.frOperator.put(`/drafts/${id}`, { station: nextStation() })).body;
  expect((await lodge({ ids: [id], asOf: submittedAt })).body.code).toBe('draft-changed');
  expect((await lodge({ ids: [id], asOf: corrected.submittedAt })).status).toBe(201);
});

test('named drafts are lodged all or none', async () => {
  const [kept, dropped] = [await submit(), await submit()];
  await s.frOperator.post('/drafts/withdraw', { ids: [dropped.id] });
  expect((await lodge({ ids: [kept.id, dropped.id] })).status).toBe(409);
  expect((await read(kept)).status).toBe('submitted');
  expect((await lodge({})).status).toBe(400);
});

test('what still waits of a file is lodged as one batch, each draft as its own request', async () => {
  const stations = [nextStation(), nextStation(), nextStation()];
  const { submissionId, ids } = await s.app.database.transaction(() =>
    s.app.get(DraftsService).submitAll(s.frOperator.caller, stations),
  );
  await s.fr.post('/drafts/return', { ids: [ids[1]], reason: 'Wrong site.' });
  expect((await s.fr.get('/drafts/summary')).body.submissions).toContainEqual(
    expect.objectContaining({ submissionId, count: 2 }),
  );
  expect((await lodge({ submissionId })).body).toMatchObject({
    count: 2,
    batchId: expect.any(String),
  });
  const { items } = (await s.fr.get(`/drafts?submissionId=${submissionId}&status=lodged`)).body;
  expect(items).toHaveLength(2);
  for (const { station, request } of items) {
    expect((await s.es.get(`/requests/${request.reference}`)).body.station).toEqual(station);
  }
});

test('withdrawing a file leaves alone the drafts that were returned', async () => {
  const { submissionId, ids } = await s.app.database.transaction(() =>
    s.app.get(DraftsService).submitAll(s.frOperator.caller, [nextStation(), nextStation()]),
  );
  await s.fr.post('/drafts/return', { ids: [ids[0]], reason: 'Wrong site.' });
  expect((await s.frOperator.post('/drafts/withdraw', { submissionId })).body).toEqual({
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
    s.frAdmin.post('/drafts/lodge', body),
    s.frOperator.post('/drafts/withdraw', body),
  ]);
  expect(answers.filter(({ status }) => status === 409)).toHaveLength(2);
  expect((await countRequests()) - before).toBe((await read(draft)).status === 'lodged' ? 1 : 0);
});

test("a draft that repeats its operator's request says so, but never names a competitor's", async () => {
  const station = nextStation();
  const { reference } = (await s.fr.post('/requests', { station, operator: 'Adour Mobile' })).body;
  expect((await submit(station)).warnings).toMatchObject([{ params: { reference } }]);
  expect((await submit(station, s.frRival)).warnings).toEqual([]);
});

test("a draft may replace one of its operator's closed requests", async () => {
  const station = nextStation();
  const { reference: replaces } = (
    await s.fr.post('/requests', { station, operator: 'Adour Mobile' })
  ).body;
  expect((await s.frOperator.post('/drafts', { station, replaces })).status).toBe(409);
  await s.es.post(`/requests/${replaces}/response`, { outcome: 'agreed' });
  expect((await s.frRival.post('/drafts', { station, replaces })).body.errors).toMatchObject([
    { code: 'unknown-request' },
  ]);
  const draft = (await s.frOperator.post('/drafts', { station, replaces })).body;
  const [reference] = (await lodge({ ids: [draft.id] })).body.references;
  expect(JSON.stringify((await s.fr.get(`/requests/${reference}`)).body.replaces)).toContain(
    replaces,
  );
});

test('all the waiting drafts of a selection are screened at once, for those who may see them', async () => {
  const loud = await submit();
  const faint = await submit({ ...nextStation(), latitude: 43.71, longitude: -1.05, erpDbw: 5 });
  const withdrawn = await submit();
  await s.frOperator.post('/drafts/withdraw', { ids: [withdrawn.id] });
  const ids = [loud.id, faint.id, withdrawn.id];
  expect((await s.fr.post('/drafts/screenings', { ids })).body).toMatchObject({
    count: 2,
    items: [
      { id: loud.id, coordinationRequired: true },
      { id: faint.id, coordinationRequired: false },
    ],
  });
  for (const stranger of [s.es, s.frRival])
    expect((await stranger.post('/drafts/screenings', { ids })).body.items).toEqual([]);
});
