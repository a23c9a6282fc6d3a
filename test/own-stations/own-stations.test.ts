import { lodge, LODGING_DAY, ok, spanishStation } from '../requests/desk';
import { startApp, type TestApp } from '../support/app';
import type { Cast } from '../support/users';
import { csvOf, loadList } from './lists';

const irun = { name: 'Irún', latitude: 43.3378, longitude: -1.7888, frequencyMhz: 2127.6 };
const sare = { name: 'Sare', latitude: 43.3125, longitude: -1.5803, frequencyMhz: 2127.6 };

let app: TestApp;
let cast: Cast;
beforeAll(async () => {
  app = await startApp({ now: LODGING_DAY });
  cast = await app.addCast();
});
afterAll(() => app.close());

async function namesOf(user, query = '') {
  const { items } = ok(await user.get(`/own-stations/sites?${query}`));
  return items.flatMap(({ stations }) => stations.map(({ name }) => name));
}

async function clear(officer) {
  const { list } = ok(await officer.get('/own-stations'));
  if (list) ok(await officer.delete(`/own-stations/lists/${list.id}`));
}

/** What the panel shows, once its total is seen to equal the list's count. */
async function concernedBy({ path, reference }) {
  const panel = ok(await cast.es.get(`${path}/concerned`));
  const { counts } = ok(await cast.es.post('/concerned-counts', { requests: [reference] }));
  expect(counts).toEqual({ [reference]: panel.total });
  return { ...panel, stations: panel.items.flatMap(({ stations }) => stations) };
}

describe('a list of one’s own stations', () => {
  test('needs a name, a position and a frequency, and minds nothing that only a lodging needs', async () => {
    const rows = [
      { ...irun, serviceDate: '2004-05-06', erpDbw: 'high', azimuthDeg: 360, codeGroup: 3 },
      { ...irun, name: 'Irún 2' },
      { ...irun, name: 'Irún 3' },
      { ...irun, name: 'Irún 3' },
      { ...irun, frequencyMhz: 935, codeGroup: 64 },
      { ...sare, country: 'FR' },
      { ...irun, name: '', operator: 'Adour Mobile' },
    ];
    const preview = ok(await cast.es.post('/own-stations/lists', csvOf(rows)));
    expect(preview).toMatchObject({ committed: false, replaces: null, warnings: [] });
    expect(preview.rows[0].station).toEqual({
      ...irun,
      country: 'ES',
      azimuthDeg: 0,
      codeGroup: 3,
    });
    expect(
      preview.rows.map((row) => [...row.errors, ...row.warnings].map(({ field }) => field)),
    ).toEqual([
      [],
      [],
      [],
      ['row'],
      ['codeGroup', 'frequencyMhz'],
      ['country'],
      ['name', 'operator'],
    ]);
    expect(ok(await cast.es.get('/own-stations')).list).toBeNull();
  });

  test('is replaced whole or not at all, and only by someone who has seen it', async () => {
    await loadList(cast.es, [irun, { ...irun, name: 'Irún 2' }]);
    const file = csvOf([
      { ...irun, name: 'New' },
      { ...irun, latitude: 'north' },
    ]);
    const { replaces } = ok(await cast.es.post('/own-stations/lists', file));
    expect(replaces).toMatchObject({ stations: 2, sites: 1 });
    const commit = (query, headers?) =>
      cast.es.post(`/own-stations/lists?commit=true&${query}`, file, headers);

    expect((await commit(`replaces=${replaces.id}`)).body.code).toBe('rows-have-errors');
    expect((await commit('skip=3')).body.code).toBe('own-list-changed');
    expect(await namesOf(cast.es)).toEqual(['Irún', 'Irún 2']);

    const race = ['a', 'b'].map((key) =>
      commit(`skip=3&replaces=${replaces.id}`, { 'idempotency-key': key }),
    );
    const statuses = (await Promise.all(race)).map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([201, 409]);
    const again = { 'idempotency-key': statuses[0] === 201 ? 'a' : 'b' };
    expect((await commit(`skip=3&replaces=${replaces.id}`, again)).status).toBe(201);
    expect((await cast.es.delete(`/own-stations/lists/${replaces.id}`)).status).toBe(409);
    expect(await namesOf(cast.es)).toEqual(['New']);
    expect(await app.database.query('SELECT FROM requests UNION ALL SELECT FROM notices')).toEqual(
      [],
    );
  });

  test('is searched and paged by site, and seen by its own side alone, an operator seeing its own', async () => {
    await clear(cast.es);
    await loadList(cast.fr, [
      { ...sare, name: 'Saint-Pée 1', operator: 'Adour Mobile' },
      { ...sare, name: 'Saint-Pée 2', operator: 'adour mobile' },
      { ...sare, name: 'Ascain', operator: 'Nive Télécom' },
      sare,
    ]);
    const first = ok(await cast.fr.get('/own-stations/sites?limit=2'));
    expect(first.items.map(({ name, total }) => [name, total])).toEqual([
      ['Ascain', 1],
      ['Saint-Pée', 2],
    ]);
    expect(await namesOf(cast.fr, `cursor=${first.nextCursor}`)).toEqual(['Sare']);
    expect(await namesOf(cast.fr, 'q=saint pee 2')).toEqual(['Saint-Pée 2']);
    expect(await namesOf(cast.fr, 'q=telecom')).toEqual(['Ascain']);

    expect(await namesOf(cast.frRival)).toEqual(['Ascain']);
    expect(await namesOf(cast.frRival, `site=${first.items[1].id}`)).toEqual([]);
    expect(ok(await cast.frRival.get('/own-stations')).list).toMatchObject({
      stations: 1,
      sites: 1,
    });
    expect(ok(await cast.frRival.get('/own-stations/positions')).items).toMatchObject([
      { name: 'Ascain', total: 1 },
    ]);
    const { id } = ok(await cast.fr.get('/own-stations')).list;
    for (const stranger of [cast.es, cast.esAdmin, cast.esOperator]) {
      expect(ok(await stranger.get('/own-stations')).list).toBeNull();
      expect(await namesOf(stranger)).toEqual([]);
      expect(ok(await stranger.get('/own-stations/positions')).items).toEqual([]);
    }
    expect((await cast.es.delete(`/own-stations/lists/${id}`)).status).toBe(409);
    expect((await cast.frRival.delete(`/own-stations/lists/${id}`)).status).toBe(403);
    expect((await cast.frRival.post('/own-stations/lists', csvOf([sare]))).status).toBe(403);
    expect(await namesOf(cast.fr)).toHaveLength(4);
  });
});

describe('what an incoming request concerns', () => {
  test('is told to the affected side’s staff alone, and says when there is no list', async () => {
    await clear(cast.es);
    const request = await lodge(cast.fr, { operator: 'Adour Mobile' });
    expect(await concernedBy(request)).toMatchObject({ total: 0, listLoadedAt: null });
    await loadList(cast.es, [irun]);
    expect(await concernedBy(request)).toMatchObject({
      total: 1,
      listLoadedAt: expect.any(String),
    });

    const body = { requests: [request.reference] };
    expect((await cast.fr.get(`${request.path}/concerned`)).status).toBe(403);
    expect(ok(await cast.fr.post('/concerned-counts', body)).counts).toEqual({});
    for (const operator of [cast.frOperator, cast.esOperator]) {
      expect((await operator.get(`${request.path}/concerned`)).status).toBe(403);
      expect((await operator.post('/concerned-counts', body)).status).toBe(403);
      for (const list of ['/requests?', '/sites?'])
        expect((await operator.get(`${list}sort=concerned`)).status).toBe(403);
    }
  });

  test('is on a carrier under 5 MHz away, or on an uplink that a TDD newcomer falls in', async () => {
    await loadList(
      cast.es,
      [[2122.6, 40], [2122.8, 40], [2132.4, 7], [2127.6], [1937.6, 7]].map(
        ([frequencyMhz, codeGroup]) => ({ ...irun, frequencyMhz, codeGroup }),
      ),
    );
    const verdicts = async (station) =>
      (await concernedBy(await lodge(cast.fr, { station }))).stations
        .map(({ station, overlap, sameCodeGroup }) => [
          station.frequencyMhz,
          overlap,
          sameCodeGroup,
        ])
        .sort();
    expect(await verdicts({})).toEqual([
      [2122.8, 'carrier', true],
      [2127.6, 'carrier', null],
      [2132.4, 'carrier', false],
    ]);
    expect(await verdicts({ frequencyMhz: 1940, codeGroup: 7 })).toEqual([
      [1937.6, 'carrier', true],
      [2127.6, 'uplink', false],
      [2132.4, 'uplink', false],
    ]);
  });

  test('has the field that the screening finds at the same point, over the sea too', async () => {
    const request = await lodge(cast.fr, {
      station: { latitude: 43.4832, longitude: -1.5586, azimuthDeg: 240 },
    });
    const { criteria } = ok(await cast.es.get(`${request.path}/screening`));
    await loadList(
      cast.es,
      criteria.map(({ latitude, longitude }) => ({ ...irun, latitude, longitude })),
    );
    const { items } = await concernedBy(request);
    expect(items[0].seaKm).toBeGreaterThan(5);
    expect(items).toMatchObject(
      criteria
        .toSorted((a, b) => b.fieldDbuvm - a.fieldDbuvm)
        .map(({ fieldDbuvm, distanceKm }) => ({
          fieldDbuvm: expect.closeTo(fieldDbuvm, 1),
          distanceKm: expect.closeTo(distanceKm, 2),
        })),
    );
  });

  test('takes in an assignment for as long as it is in force, and once if it is also listed', async () => {
    await loadList(cast.es, [{ ...irun, name: 'Another', azimuthDeg: 300 }]);
    const request = await lodge(cast.fr);
    const references = async () =>
      (await concernedBy(request)).stations.map(({ reference }) => reference).sort();
    const own = await lodge(cast.es);
    expect(await references()).toEqual([null]);
    ok(await cast.fr.post(`${own.path}/response`, { outcome: 'agreed' }));
    expect(await references()).toEqual([own.reference, null]);

    await loadList(cast.es, [{ ...spanishStation, polarisation: 'V', codeGroup: 40 }]);
    expect((await concernedBy(request)).stations).toMatchObject([
      { reference: own.reference, listed: true, sameCodeGroup: true },
    ]);

    await clear(cast.es);
    const moved = await lodge(cast.es, { station: { frequencyMhz: 2162.4 }, replaces: own.id });
    await app.setClock('2027-02-20T09:00:00Z');
    ok(await cast.es.post(`${moved.path}/reminder`, {}));
    expect(await references()).toEqual([own.reference]);
    // Silence clears the replacement, and no job has run.
    await app.setClock('2027-04-20T09:00:00Z');
    expect(await references()).toEqual([]);

    const last = await lodge(cast.es);
    ok(
      await cast.fr.post(`${last.path}/response`, {
        outcome: 'agreed-with-conditions',
        text: 'Tilt',
      }),
    );
    expect(await references()).toEqual([last.reference]);
    ok(await cast.es.post(`${last.path}/service-end`, { date: '2027-04-20' }));
    expect(await references()).toEqual([]);
  });
});
