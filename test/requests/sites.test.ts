import { siteNameOf } from '../../src/domain/stations/site';
import { batchStations } from '../../src/demo/batches';
import { SORTS } from '../../src/modules/requests/reading/request-filters';
import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { startApp } from '../support/app';
import { fieldsOf, lodge, LODGING_DAY, ok } from './desk';

test.each([
  [['Sare S1 F1', 'Sare S1 F2', 'Sare S2 F1'], 'Sare'],
  [['Sare bourg secteur 1', 'Sare bourg secteur 2'], 'Sare bourg'],
  [['Saint-Pée 10', 'Saint-Pée 11'], 'Saint-Pée'],
  [['Irun_U2100_1', 'Irun_U2100_2'], 'Irun_U2100'],
  [['64260A1', '64260B1'], '64260'],
  [['Sare', 'Sare 2'], 'Sare'],
  [['Sare 2', 'Sare 2'], 'Sare 2'],
  [['Nord', 'Sud'], 'Nord'],
])('the site of %j is called %s', (names, name) => {
  expect(siteNameOf(names)).toBe(name);
});

describe('the register by site', () => {
  let app, fr, es, frOperator, frRival;

  async function allPages(user, path) {
    const items = [];
    for (let cursor = ''; cursor !== null;) {
      const page = ok(await user.get(path + (cursor && `&cursor=${cursor}`)));
      items.push(...page.items);
      cursor = page.nextCursor;
    }
    return items;
  }

  beforeAll(async () => {
    app = await startApp({ now: LODGING_DAY });
    ({ fr, es, frOperator, frRival } = await app.addCast());
    // Carrier by carrier, so that the rows of a site lie far apart in the file.
    const stations = batchStations('FR', '2027-01-14')
      .slice(-72)
      .sort((a, b) => a.frequencyMhz - b.frequencyMhz);
    const lodgings = stations.map((station) => ({ station, operator: 'Adour Mobile' }));
    await app.database.transaction(() =>
      app.get(LodgingService).lodge(fr.caller, lodgings, { batchName: 'Lot' }),
    );
    await lodge(fr, { station: { ...stations[0], name: 'Même mât' }, operator: 'Nive Télécom' });
    await lodge(fr, { station: { longitude: 0, latitude: 42.9 } });
    await lodge(es);
    await app.database.query(
      `UPDATE screenings m SET margin_db = right(r.reference, 6)::integer * 37 % 23 - 5
       FROM requests r WHERE r.id = m.request_id`,
    );
  });
  afterAll(() => app.close());

  test.each(SORTS)(
    'sorted by %s, each site comes once and whole, where its first request would',
    async (sort) => {
      for (const filters of ['', '&marginMin=3']) {
        const expected = new Map();
        for (const { siteId, id } of await allPages(
          es,
          `/requests?sort=${sort}${filters}&limit=200`,
        ))
          expected.set(siteId, [...(expected.get(siteId) ?? []), id]);
        for (const limit of [1, 3, 200]) {
          const sites = await allPages(es, `/sites?sort=${sort}${filters}&limit=${limit}`);
          expect(sites.map(({ id, requests }) => [id, requests.map((one) => one.id)])).toEqual([
            ...expected,
          ]);
        }
      }
    },
  );

  test('two operators on one mast have a site each, and see only their own', async () => {
    const names = async (user) =>
      (await allPages(user, '/sites?sort=oldest')).map(({ name, total }) => `${name} ${total}`);
    expect(await names(frRival)).toEqual(['Même mât 1']);
    expect(await names(frOperator)).toHaveLength(8);
    expect((await names(fr)).slice(0, 2)).toEqual(['Urrugne est 9', 'Urrugne sud 9']);
    const [rivals] = await allPages(frRival, '/sites?');
    expect(ok(await fr.get(`/requests/references?site=${rivals.id}`)).items).toEqual([
      'FR-2027-000073',
    ]);
    expect(ok(await frOperator.get(`/requests/references?site=${rivals.id}`)).items).toEqual([]);
  });

  test('a site says how many of its requests the filters leave out', async () => {
    const [whole] = await allPages(frOperator, '/sites?sort=oldest');
    const [part] = await allPages(frOperator, `/sites?q=${whole.requests[0].reference}`);
    expect([whole.total, whole.others, part.total, part.others]).toEqual([9, 0, 1, 8]);
  });

  test('the operators that requests name are offered to the other side, but not to an operator', async () => {
    expect(ok(await es.get('/requests/operators')).items).toEqual(['Adour Mobile', 'Nive Télécom']);
    expect((await frOperator.get('/requests/operators')).status).toBe(403);
  });

  test('a cursor that no page gave is refused', async () => {
    expect(fieldsOf(await fr.get('/sites?cursor=abc'))).toEqual([400, 'cursor']);
  });

  test('a very large site gives its first requests and its total, and hides no other site', async () => {
    const [station] = batchStations('FR', '2027-01-14');
    const lodgings = Array.from({ length: 205 }, () => ({ station }));
    await app.database.transaction(() => app.get(LodgingService).lodge(fr.caller, lodgings));
    const sites = await allPages(fr, '/sites?limit=1');
    expect([sites[0].total, sites[0].requests.length, sites.length]).toEqual([205, 200, 12]);
  });
});
