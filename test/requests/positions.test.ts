import { startApp, type TestApp } from '../support/app';
import type { Cast } from '../support/users';
import { fieldsOf, lodge, LODGING_DAY, ok, setAbsent } from './desk';

const ADOUR = 'Adour Mobile';
const SARE = { latitude: 43.3125, longitude: -1.58 };

let app: TestApp;
let cast: Cast;
let rival;

const positions = async (user, query = '') => ok(await user.get(`/sites/positions?${query}`));

beforeAll(async () => {
  app = await startApp({ now: LODGING_DAY });
  cast = await app.addCast();
  const { fr, es } = cast;
  const sector = (name, azimuthDeg, rest = {}) =>
    lodge(fr, { station: { ...SARE, name, azimuthDeg }, operator: ADOUR, ...rest });
  const agree = async ({ path }) => ok(await es.post(`${path}/response`, { outcome: 'agreed' }));

  const first = await sector('Sare S1', 0);
  await agree(first);
  await agree(await sector('Sare S1', 0, { replaces: first.reference }));
  // With no mail, nothing reaches an absent side, and its silence ends in a hold.
  await setAbsent(app, 'ES');
  const unsent = await sector('Sare S2', 120);
  await app.setClock('2027-02-14T09:00:00Z');
  ok(await fr.post(`${unsent.path}/reminder`, {}));
  await app.setClock('2027-03-20T09:00:00Z');
  const omni = { azimuthDeg: null, horizontalPattern: '000ND00' };
  rival = await lodge(fr, {
    station: { ...SARE, name: 'Nive 7', ...omni },
    operator: 'Nive Télécom',
  });
});
afterAll(() => app.close());

test('each operator at a position has its own site, whose held and superseded requests are not cleared', async () => {
  const { items, truncated } = await positions(cast.fr);
  expect(truncated).toBe(false);
  expect(items).toEqual([
    {
      id: rival.siteId,
      name: 'Nive 7',
      operator: 'Nive Télécom',
      ...SARE,
      count: 1,
      reference: rival.reference,
      azimuthsDeg: [null],
      standings: [{ status: 'awaiting-response', clearance: 'not-cleared', count: 1 }],
    },
    {
      id: ok(await cast.fr.get('/sites?q=Sare')).items[0].id,
      name: 'Sare',
      operator: ADOUR,
      ...SARE,
      count: 3,
      reference: null,
      azimuthsDeg: [0, 120],
      standings: [
        { status: 'agreed', clearance: 'cleared', count: 1 },
        { status: 'agreed', clearance: 'not-cleared', count: 1 },
        { status: 'deemed-positive', clearance: 'held', count: 1 },
      ],
    },
  ]);
});

test("positions follow the list's filters", async () => {
  expect((await positions(cast.fr, 'clearance=held')).items).toMatchObject([
    { name: 'Sare S2', count: 1, azimuthsDeg: [120] },
  ]);
  expect(await positions(cast.fr, 'status=refused')).toEqual({ items: [], truncated: false });
});

test("an operator is given its own sites, and never a competitor's", async () => {
  expect((await positions(cast.frOperator)).items).toMatchObject([{ operator: ADOUR, count: 3 }]);
  expect((await positions(cast.frOperator, `site=${rival.siteId}`)).items).toEqual([]);
  expect((await positions(cast.frOperator, 'limit=1')).truncated).toBe(false);
});

test('at the limit the latest sites are given, and the answer says so', async () => {
  expect(await positions(cast.fr, 'limit=1')).toMatchObject({
    items: [{ id: rival.siteId }],
    truncated: true,
  });
  expect((await positions(cast.fr, 'limit=2')).truncated).toBe(false);
  expect(fieldsOf(await cast.fr.get('/sites/positions?limit=5001'))).toEqual([400, 'limit']);
});
