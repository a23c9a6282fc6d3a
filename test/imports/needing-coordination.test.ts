import { csv } from '../reading/files';
import { startApp, type TestApp } from '../support/app';
import type { TestUser } from '../support/users';

let app: TestApp;
let officer: TestUser;

beforeAll(async () => {
  app = await startApp({ now: '2027-01-14T09:00:00Z' });
  officer = await app.addUser();
});
afterAll(() => app.close());

const FAINT = { latitude: 43.71, longitude: -1.05, erpDbw: 5, azimuthDeg: 10 };
const send = (file: string, query = '') =>
  officer.post(`/imports?onlyNeedingCoordination=true&${query}`, Buffer.from(file));
const namesOf = (rows) => rows.map(({ station }) => station.name);

test('only a row that surely needs no coordination is left out', async () => {
  const { body } = await send(
    csv(
      { name: 'Loud' },
      { ...FAINT, name: 'Faint' },
      { ...FAINT, name: 'In Spain', latitude: 42.2 },
      { ...FAINT, name: 'At sea', longitude: -2.5 },
      { ...FAINT, name: 'Whole degrees', latitude: 44 },
      { ...FAINT, name: 'Off the map', latitude: 48.71 },
      { ...FAINT, name: 'Faulty', azimuthDeg: 20, codeGroup: 64 },
    ),
  );
  expect(namesOf(body.leftOut)).toEqual(['Faint']);
  expect(body.rows.map((row) => [row.station.name, row.screening?.coordinationRequired])).toEqual([
    ['Loud', true],
    ['In Spain', false],
    ['At sea', false],
    ['Whole degrees', false],
    ['Off the map', false],
    ['Faulty', undefined],
  ]);
  expect(body.counts).toMatchObject({ rows: 6, screened: 5 });
});

test('a row that a kept row repeats is kept too', async () => {
  const { body } = await send(csv({ erpDbw: -20 }, {}));
  expect(body.rows.map(({ screening }) => screening.coordinationRequired)).toEqual([false, true]);
});

test('a row that was not screened is kept in a preview, and stops a commit', async () => {
  const file = csv({}, FAINT);
  expect((await send(file, 'screeningSeconds=0')).body).toMatchObject({
    counts: { rows: 2 },
    leftOut: [],
  });
  const { status, body } = await send(file, 'screeningSeconds=0&commit=true');
  expect([status, body.code]).toEqual([409, 'rows-not-screened']);
  expect((await officer.get('/requests')).body.items).toEqual([]);
});

test('a commit lodges the kept rows once, and lists the others', async () => {
  const file = csv({ ...FAINT, name: 'Faint' }, { name: 'Loud' });
  const { status, body } = await send(file, 'commit=true');
  const { items } = (await officer.get('/requests')).body;
  expect([status, namesOf(items), namesOf(body.leftOut)]).toEqual([201, ['Loud'], ['Faint']]);
  expect(body.rows).toMatchObject([{ row: 3, request: { id: items[0].id } }]);
  expect((await send(file, 'commit=true')).body.alreadyImported).toBe(true);
});

test('a file of which no row needs coordination lodges nothing', async () => {
  expect((await send(csv(FAINT), 'commit=true')).body.code).toBe('all-rows-skipped');
});

test('no request that was received by correspondence is left out', async () => {
  await app.database.query(
    `UPDATE administrations SET by_correspondence = true, email = 'es@example.org' WHERE code = 'ES'`,
  );
  const { body } = await send(csv({ country: 'ES' }), 'onBehalfOf=ES');
  expect(body.errors).toMatchObject([{ code: 'received-not-sifted' }]);
});
