import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { Geodesic } from 'geographiclib-geodesic';
import { packagePath } from '../../src/platform/settings/package-root';
import { LODGING_DAY, ok } from '../requests/desk';
import { sampleStation } from '../stations/sample-station';
import { startApp } from '../support/app';
import { csvOf, loadList, randomFrom } from './lists';

// These sites may not be published with the project.
const FILE = packagePath('../shared/data/border-stations.csv');

/** Looks at every station, with a true geodesic and none of the product's code. */
function plainSearch(newcomer, stations): string[] {
  const meets = (mhz) => Math.round(Math.abs(newcomer.frequencyMhz - mhz) * 10) < 50;
  return stations
    .filter(({ frequencyMhz: mhz }) => meets(mhz) || (mhz >= 2110 && meets(mhz - 190)))
    .filter(
      ({ latitude, longitude }) =>
        Geodesic.WGS84.Inverse(newcomer.latitude, newcomer.longitude, latitude, longitude).s12! <=
        60_000,
    )
    .map(({ name }) => name)
    .sort();
}

/** Checks the panel, the counts and the order, and gives the number of pairs that were found. */
async function expectPlainSearch(french, spanish): Promise<number> {
  const app = await startApp({ now: LODGING_DAY });
  try {
    const [fr, es] = [await app.addUser(), await app.addUser({ administration: 'ES' })];
    await loadList(es, spanish);
    const { rows, batchId } = ok(
      await fr.post('/imports?commit=true&screeningSeconds=0', csvOf(french)),
    );
    const counts: Record<string, number> = {};
    for (const { request, station } of rows) {
      const { items, total } = ok(await es.get(`/requests/${request.id}/concerned?limit=5000`));
      const names = items.flatMap(({ stations }) => stations.map((one) => one.station.name));
      const fields = items.map(({ fieldDbuvm }) => fieldDbuvm);
      expect(names.sort()).toEqual(plainSearch(station, spanish));
      expect(total).toBe(names.length);
      expect(fields).toEqual(fields.toSorted((a, b) => b - a));
      counts[request.reference] = total;
    }
    const requests = Object.keys(counts);
    expect(ok(await es.post('/concerned-counts', { requests })).counts).toEqual(counts);

    const byCount = requests.toSorted((a, b) => counts[b]! - counts[a]!);
    expect(ok(await es.get('/requests/references?sort=concerned')).items).toEqual(byCount);
    // Neither the requester's order nor that of a file may say anything of the list.
    expect(ok(await fr.get('/requests/references?sort=concerned')).items).toEqual(requests);
    const exported = async (sort) => ok(await es.get(`/exports/requests?format=csv&sort=${sort}`));
    expect(await exported('concerned')).toBe(await exported('newest'));
    const paged: string[] = [];
    for (let cursor = ''; ;) {
      const page = ok(await es.get(`/sites?batch=${batchId}&sort=concerned&limit=25${cursor}`));
      paged.push(...page.items.map((site) => site.requests[0].reference));
      if (!page.nextCursor) break;
      cursor = `&cursor=${page.nextCursor}`;
    }
    expect(paged).toEqual(byCount.filter((reference) => paged.includes(reference)));
    expect(paged).toHaveLength(
      new Set(french.map((one) => `${one.latitude} ${one.longitude}`)).size,
    );
    return Object.values(counts).reduce((sum, count) => sum + count);
  } finally {
    await app.close();
  }
}

test('made-up stations on both sides of Greenwich give the neighbours that a plain search finds', async () => {
  const random = randomFrom(16);
  const carriers = [2112.8, 2117.6, 2122.6, 2127.6, 1922.8, 1930, 1902.6];
  const some = (count: number, south: number) =>
    Array.from({ length: count }, (_, index) => ({
      name: `Station ${index}`,
      latitude: +(south + 0.8 * random()).toFixed(4),
      // Every other one stands on a line of the grid by which stations are found.
      longitude: +(-1.2 + 2.4 * random()).toFixed(index % 2 ? 4 : 1),
      frequencyMhz: carriers[Math.floor(random() * carriers.length)],
      codeGroup: 20,
    }));
  const french = some(30, 42.7).map((station) => ({ ...sampleStation, ...station }));
  expect(await expectPlainSearch(french, some(1500, 42.2))).toBeGreaterThan(1000);
});

(existsSync(FILE) ? test : test.skip)(
  'the real Spanish sites give each French one the neighbours that a plain search finds',
  async () => {
    const sites = parse<Record<string, unknown>>(readFileSync(FILE), {
      columns: true,
      cast: (text, { column }) => (text === '' || column === 'name' || isNaN(+text) ? text : +text),
    }).map(({ operator, ...station }) => station);
    const of = (side: string) => sites.filter(({ country }) => country === side);
    expect(await expectPlainSearch(of('FR'), of('ES'))).toBeGreaterThan(0);
  },
);
