import { readdirSync, readFileSync } from 'node:fs';
import { MISREAD, misreadPath } from '../reading/misread';
import { startApp, type TestApp } from '../support/app';
import { runCli } from '../support/cli';

let app: TestApp;
let cast;

beforeAll(async () => {
  app = await startApp({ now: '2027-01-14T09:00:00Z' });
  cast = await app.addCast();
});
afterAll(() => app.close());

test('every file that is easily misread has its right value listed', () => {
  const names = readdirSync(misreadPath('')).filter((name) => name !== 'README.md');
  expect(MISREAD.map(([name]) => name).sort()).toEqual(names.sort());
});

test.each(MISREAD)('%s gives its right value in check and in the API', async (name, rows) => {
  const isScreened = rows.some((row) => 'screening' in row);
  const flags = isScreened ? [] : ['--no-screening'];
  const { stdout } = await runCli(['check', misreadPath(name), '--json', ...flags]);
  const checked = JSON.parse(stdout);
  expect(checked).toMatchObject({ rows, warnings: [] });
  const officer = checked.rows[0].station.country === 'ES' ? cast.es : cast.fr;
  const { body } = await officer.post(
    `/imports${isScreened ? '' : '?screeningSeconds=0'}`,
    readFileSync(misreadPath(name)),
  );
  expect(body).toMatchObject({ rows, warnings: [] });
});
