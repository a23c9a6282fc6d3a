import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import type { TestUser } from '../support/users';

const NAMES = ['Sainte-Engrâce', 'L’Hospitalet 640123', 'Saint Jean de Luz'];

let app: TestApp;
let officer: TestUser;

beforeAll(async () => {
  app = await startApp({ now: '2027-01-14T09:00:00Z' });
  officer = await app.addUser();
  for (const [azimuthDeg, name] of NAMES.entries()) {
    await officer.post('/requests', { station: { ...sampleStation, name, azimuthDeg } });
  }
});
afterAll(() => app.close());

test.each([
  ['sainte engrace', [0]],
  ['SAINTE – ENGRÂCE', [0]],
  ['l hospitalet', [1]],
  ['hospitalet-640123', [1]],
  ['saint-jean-de-luz', [2]],
  ['fr 2027 000003', [2]],
  ['saint luz', []],
  ['engrace fr', []],
  ['.*', []],
])('a hyphen, an apostrophe and a space stand for each other: "%s"', async (text, found) => {
  const { items } = (await officer.get(`/requests?q=${encodeURIComponent(text)}`)).body;
  expect(items.map(({ station }) => station.name)).toEqual(found.map((at) => NAMES[at]));
});
