import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { toStation } from '../../src/modules/stations/check-station';
import { ok } from '../requests/desk';
import { type Office, openOffice } from './office';

let o: Office;

beforeAll(async () => {
  o = await openOffice();
});
afterEach(() => o.reset());
afterAll(() => o.close());

async function inbox(user, query = '') {
  await o.app.runJob('dispatch');
  return ok(await user.get(`/inbox?grouped=true${query}`, { 'accept-language': 'en' })).items;
}

const unread = async (user) => ok(await user.get('/inbox/unread?grouped=true')).unread;

/** Three sectors at each site. Every other site is a competitor's. */
async function lodgeSites(sites: number) {
  const lodgings = Array.from({ length: sites * 3 }, (_, at) => {
    const site = Math.floor(at / 3);
    return {
      station: toStation(o.station({ latitude: 43.3 + site / 100 }) as never),
      operator: site % 2 ? 'Nive Télécom' : 'Adour Mobile',
    };
  });
  const { batchId, dossiers } = await o.app.database.transaction(() =>
    o.app.get(LodgingService).lodge(o.fr.caller, lodgings, { batchName: 'Coast' }),
  );
  return { batch: batchId, ids: dossiers.map(({ id }) => id) };
}

test('a batch, a bulk act and a run of the job in several transactions are one entry each', async () => {
  // The job takes fifty requests in its first transaction.
  const { batch, ids } = await lodgeSites(20);
  await o.act(o.es, '/bulk/questions', { requests: ids.slice(0, 9), text: 'Which tilt?' });
  await o.moveTo('2027-02-14');
  await o.act(o.fr, '/bulk/reminder', { batch });
  await o.moveTo('2027-03-17');

  expect(await inbox(o.fr)).toMatchObject([
    {
      kind: 'deemed-positive',
      count: 60,
      sites: 20,
      path: `/batches/${batch}`,
      text: '60 requests at 20 sites of the batch “Coast”: Deemed positive (May go on air).',
    },
    { kind: 'reminder-offered', count: 60, outdated: true },
    { kind: 'question-asked', count: 9, sites: 3, quote: 'Which tilt?', batch: { name: 'Coast' } },
  ]);
  expect((await inbox(o.es)).map(({ kind, count }) => [kind, count])).toEqual([
    ['deemed-positive', 60],
    ['reminder-sent', 60],
    ['lodged', 60],
  ]);
  expect(await unread(o.fr)).toBe(3);
  expect(ok(await o.fr.get('/inbox/unread')).unread).toBe(129);
  expect(ok(await o.fr.get('/inbox?limit=1')).items[0]).not.toHaveProperty('parts');

  const own = await inbox(o.operator);
  expect(own[0]).toMatchObject({ count: 30, sites: 10, batch: null, path: '/requests' });
  expect(JSON.stringify(own)).not.toMatch(new RegExp(`Coast|batches|${batch}`));
});

test('what is held is told apart from what may go on air, until its hold is lifted', async () => {
  await o.setSide('ES', { byCorrespondence: true });
  const { batch, ids } = await lodgeSites(2);
  await o.act(o.fr, '/bulk/dispatch', { batch, on: '2027-01-14', means: 'post' });
  await o.moveTo('2027-02-14');
  await o.act(o.fr, '/bulk/reminder', { batch });
  const posted = { on: '2027-02-14', means: 'post' };
  await o.act(o.fr, '/bulk/dispatch', { requests: ids.slice(0, 4), ...posted });
  await o.moveTo('2027-03-17');

  const deemed = async () => (await inbox(o.fr)).find(({ kind }) => kind === 'deemed-positive');
  expect(await deemed()).toMatchObject({
    title: 'Held: the station must stay off air / Deemed positive',
    alert: expect.stringContaining('Silence does not clear'),
    parts: [
      { count: 2, clearance: 'held', path: `/batches/${batch}?clearance=held` },
      { count: 4, clearance: 'cleared', alert: null },
    ],
  });
  await o.act(o.fr, '/bulk/dispatch', { requests: ids.slice(4), ...posted });
  expect((await deemed()).parts).toMatchObject([{ count: 6, clearance: 'cleared' }]);
});

test('a bulk rectification singles out the station that is in service', async () => {
  const { batchId: batch, dossiers } = await o.lodgeBatch(4);
  await o.act(o.es, '/bulk/response', { batch, outcome: 'agreed' });
  await o.act(o.fr, `/requests/${dossiers[2].id}/service-entry`, { date: '2027-01-14' });
  await o.act(o.es, '/bulk/rectifications', {
    batch,
    outcome: 'refused',
    text: 'No',
    reason: 'Slip',
  });
  await o.act(o.fr, '/bulk/rectifications/accept', { batch });

  const [rectified, , , agreed] = await inbox(o.operator);
  expect(rectified.parts.map(({ count, title }) => [count, title]).sort()).toEqual([
    [1, 'URGENT: station in service without agreement'],
    [3, 'URGENT: the agreement no longer stands'],
  ]);
  expect(agreed.text).toBe('4 requests at 1 site (Hendaye port 1…): Agreed (Not cleared).');
});

test('an entry is paged, unfolded and marked as a whole, and a lone request keeps its own', async () => {
  const lone = await o.lodge();
  const { ids } = await lodgeSites(2);
  await o.act(o.fr, '/bulk/comments', { requests: [lone.id, ids[0]], text: 'See our letter.' });

  const [comments, batch, single] = await inbox(o.es);
  expect(comments).toMatchObject({ count: 2, batch: null, parts: [{ count: 1 }, { count: 1 }] });
  expect(single).toMatchObject((await inbox(o.es, `&group=${single.id}`))[0]);
  expect(single).toMatchObject({ reference: lone.reference, path: `/requests/${lone.reference}` });
  expect(await inbox(o.es, `&group=${batch.id}`)).toHaveLength(6);
  expect(await inbox(o.rival, `&group=${single.id}`)).toEqual([]);

  const { nextCursor } = ok(await o.es.get('/inbox?grouped=true&limit=2'));
  expect(await inbox(o.es, `&cursor=${nextCursor}`)).toEqual([single]);

  const mark = (body) => o.act(o.es, '/inbox/read?grouped=true', body);
  expect(await mark({ reference: lone.reference })).toEqual({ unread: 2 });
  expect(await mark({ ids: [batch.id] })).toEqual({ unread: 1 });
  expect(await inbox(o.es, '&unread=true')).toEqual([comments]);
  expect(ok(await o.es.get('/inbox/unread')).unread).toBe(1);
  expect(await mark({ ids: [batch.id], read: false })).toEqual({ unread: 2 });
  expect(await unread(o.esAdmin)).toBe(3);
});

test('a notice that joins an entry after it was seen is not marked with it', async () => {
  const requests = [await o.lodge(), await o.lodge()];
  await o.moveTo('2027-02-14');
  for (const { path } of requests) await o.act(o.fr, `${path}/reminder`);
  await o.app.setClock('2027-03-17T09:00:00Z');
  ok(await o.fr.get(`${requests[0].path}/certificate`));
  const [seen] = await inbox(o.fr);
  await o.moveTo('2027-03-17');
  await o.app.runJob('dispatch');

  await o.act(o.fr, '/inbox/read?grouped=true', { ids: [seen.id] });
  expect([seen.count, (await inbox(o.fr))[0]]).toMatchObject([1, { count: 2, read: false }]);
});
