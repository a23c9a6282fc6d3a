import { codesOf, csv } from '../reading/files';
import { startApp, type TestApp } from '../support/app';

let app: TestApp;

beforeAll(async () => {
  app = await startApp({ now: '2027-01-14T09:00:00Z' });
  await app.addUser({ administration: 'ES' });
});
afterAll(() => app.close());

const fileWith = (watts: number, header = 'Niveau') => csv({ erpDbw: undefined, [header]: watts });
const preview = async (user, file: string, query = '') =>
  (await user.post(`/imports?screeningSeconds=0&${query}`, Buffer.from(file))).body;
const powerOf = async (user, file: string, query = '') =>
  (await preview(user, file, query)).rows[0].station.erpDbw;

test('a mapping is remembered for its user and its headers only, and says so', async () => {
  const [user, colleague] = [await app.addUser(), await app.addUser()];
  await preview(user, fileWith(1000), 'column=Niveau=ERP (W)');
  const next = await preview(user, fileWith(100));
  expect(next.rows[0]).toMatchObject({ station: { erpDbw: 20 }, errors: [] });
  expect(codesOf(next.warnings)).toEqual(['columns-remembered']);
  expect(next.columns.at(-1)).toMatchObject({ field: 'erpDbw', chosen: 'ERP (W)' });
  expect(await powerOf(colleague, fileWith(100))).toBeUndefined();
  expect(await powerOf(user, fileWith(100, 'Nivel'))).toBeUndefined();
});

test('a new mapping replaces the remembered one, unless the call asks to remember nothing', async () => {
  const user = await app.addUser();
  await preview(user, fileWith(40), 'column=Niveau=ERP (W)');
  await preview(user, fileWith(40), 'column=Niveau=ERP (dBm)');
  expect(await powerOf(user, fileWith(40), 'remember=false')).toBeUndefined();
  expect(await powerOf(user, fileWith(40), 'remember=false&column=Niveau=ERP (dBW)')).toBe(40);
  expect(await powerOf(user, fileWith(40))).toBe(10);
});

test('a user keeps the mappings of the last fifty kinds of file', async () => {
  const user = await app.addUser();
  for (let kind = 0; kind <= 50; kind++) {
    await preview(user, fileWith(10, `Niveau ${kind}`), 'column=O=ERP (W)');
  }
  expect(await powerOf(user, fileWith(10, 'Niveau 0'))).toBeUndefined();
  expect(await powerOf(user, fileWith(10, 'Niveau 1'))).toBe(10);
});
