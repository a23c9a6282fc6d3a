import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { packagePath } from '../../src/platform/settings/package-root';
import { LODGING_DAY, ok } from '../requests/desk';
import { startApp } from '../support/app';
import { startServer } from '../support/server';
import { until } from '../support/until';

// These sites may not be published with the project.
const FILE = packagePath('../shared/data/border-stations.csv');
const FATES = ['agreed', 'refused', 'never reminded', 'extended', 'silent', 'silent'];

(existsSync(FILE) ? test : test.skip)(
  '193 real sites are played through, and a kill -9 half-way loses nothing',
  async () => {
    const app = await startApp({ now: LODGING_DAY });
    const cast = await app.addCast();
    const start = () =>
      startServer(['--sweep-seconds', '1', '--rate-limit', '0'], { databaseUrl: app.databaseUrl });
    let server = await start();
    const as = (country) => server.client(country === 'FR' ? cast.fr.token : cast.es.token);
    const other = (country) => as(country === 'FR' ? 'ES' : 'FR');
    const moveTo = async (now) => ok(await as('FR').put('/sandbox/clock', { now }));
    const counts = async () => ok(await as('FR').get('/requests/counts')).byStatus;
    const deemedDays = () =>
      app.database.query(
        "SELECT effective_on AS day, count(*)::integer FROM events WHERE type = 'deemed-positive' AND actor IS NULL GROUP BY 1 ORDER BY 1",
      );

    try {
      const requests = [];
      const sites = parse(readFileSync(FILE), {
        columns: true,
        cast: (text, { column }) =>
          text === '' ? null : column === 'name' || isNaN(text) ? text : Number(text),
      });
      const operators = new Map(sites.map(({ operator, country }) => [operator, country]));
      for (const [operator, administration] of operators)
        await app.addUser({ role: 'operator', administration, operator });
      for (const [index, { operator, ...station }] of sites.entries()) {
        const { id } = ok(await as(station.country).post('/requests', { station, operator }));
        requests.push({
          path: `/requests/${id}`,
          country: station.country,
          fate: FATES[index % FATES.length],
        });
      }
      const each = async (fate, act) => {
        for (const request of requests.filter((one) => one.fate === fate)) ok(await act(request));
      };
      const remind = ({ path, country }) => as(country).post(`${path}/reminder`, {});

      await moveTo('2027-02-01T09:00:00Z');
      await each('agreed', ({ path, country }) =>
        other(country).post(`${path}/response`, { outcome: 'agreed' }),
      );
      await each('extended', async ({ path, country }) => {
        const { extensions } = ok(
          await other(country).post(`${path}/extensions`, { days: 15, reason: 'Measurements' }),
        );
        return as(country).post(`${path}/extensions/${extensions[0].id}/accept`, {});
      });
      await moveTo('2027-02-14T09:00:00Z');
      await each('silent', remind);

      await server.kill();
      server = await start();
      expect(await counts()).toMatchObject({
        agreed: 33,
        'awaiting-response': 32,
        overdue: 64,
        reminded: 64,
      });

      await moveTo('2027-03-01T09:00:00Z');
      await each('extended', remind);
      await each('refused', ({ path, country }) =>
        other(country).post(`${path}/response`, { outcome: 'refused', text: 'Interference' }),
      );
      await moveTo('2027-03-16T22:00:00Z');
      expect(await counts()).toMatchObject({ reminded: 96, 'deemed-positive': 0 });
      await moveTo('2027-04-10T09:00:00Z');
      await until(
        async () => (await deemedDays()).reduce((sum, { count }) => sum + count, 0) >= 96,
      );
      expect(await deemedDays()).toEqual([
        { day: '2027-03-17', count: 64 },
        { day: '2027-04-01', count: 32 },
      ]);
      expect(await counts()).toMatchObject({
        agreed: 33,
        refused: 32,
        overdue: 32,
        'deemed-positive': 96,
      });
    } finally {
      await server.stop();
      await app.close();
    }
  },
  180_000,
);
