import { readdirSync, readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { json } from 'node:stream/consumers';
import { checkFile } from '../../src/cli/check/check-file';
import { MISREAD, misreadPath } from '../reading/misread';
import { startApp, type TestApp } from '../support/app';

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
  const out = new PassThrough();
  const printed = json(out);
  await checkFile(misreadPath(name), { json: true, screening: isScreened }, undefined, out);
  out.end();
  const checked = (await printed) as { rows };
  expect(checked).toMatchObject({ rows, warnings: [] });
  const officer = checked.rows[0].station.country === 'ES' ? cast.es : cast.fr;
  const { body } = await officer.post(
    `/imports${isScreened ? '' : '?screeningSeconds=0'}`,
    readFileSync(misreadPath(name)),
  );
  expect(body).toMatchObject({ rows, warnings: [] });
});
