import { openStage, type Stage } from '../evidence/stage';
import { sampleStation } from '../stations/sample-station';

let s: Stage;

// The job never runs in this file.
beforeAll(async () => {
  s = await openStage();
  await s.on('2027-01-10');
  const lodge = async (operator = 'Adour Mobile') =>
    `/requests/${(await s.fr.post('/requests', { station: sampleStation, operator })).body.id}`;
  const [quick, late, silent, withdrawn] = [
    await lodge(),
    await lodge('Nive Télécom'),
    await lodge(),
    await lodge(),
  ];
  await s.on('2027-01-15');
  await s.es.post(`${quick}/response`, { outcome: 'agreed' });
  await s.fr.post(`${withdrawn}/withdrawal`, { reason: 'Dropped.' });
  // Already February in Paris.
  await s.app.setClock('2027-01-31T23:30:00Z');
  await lodge('Nive Télécom');
  await s.on('2027-02-19');
  await s.es.post(`${late}/response`, { outcome: 'refused', text: 'Too close.' });
  await s.fr.post(`${silent}/reminder`);
  await s.on('2027-03-25');
});
afterAll(() => s.app.close());

test('requests count in the Paris month of their lodging, by their status now', async () => {
  const { from, directions } = (await s.fr.get('/figures?months=3')).body;
  expect(from).toBe('2027-01-01');
  expect(directions[0].months).toMatchObject([
    {
      month: '2027-01',
      counts: { total: 4, agreed: 1, refused: 1, 'deemed-positive': 1, withdrawn: 1 },
    },
    { month: '2027-02', counts: { total: 1, open: 1 }, silenceShare: null },
    { month: '2027-03', counts: { total: 0 } },
  ]);
});

test('time to respond counts responses only, and the share of silence leaves withdrawals out', async () => {
  const [own, incoming] = (await s.es.get('/figures')).body.directions;
  expect(own).toMatchObject({ requester: 'ES', counts: { total: 0 }, medianResponseDays: null });
  expect(incoming).toMatchObject({
    affected: 'ES',
    medianResponseDays: (5 + 40) / 2,
    lateResponses: 1,
    silenceShare: 1 / 3,
  });
  expect(incoming.responseTimes.map(({ count }) => count)).toEqual([1, 0, 0, 1, 0, 0]);
});

test("an operator's figures hold its own requests alone", async () => {
  expect((await s.frRival.get('/figures')).body.directions).toMatchObject([
    { counts: { total: 2, refused: 1, open: 1 }, medianResponseDays: 40, silenceShare: 0 },
  ]);
  expect((await s.esOperator.get('/figures')).body.directions).toMatchObject([
    { counts: { total: 0 } },
  ]);
});

test('the period ends on the day given, and has a limit', async () => {
  const { directions } = (await s.fr.get('/figures?months=1&until=2027-01-31')).body;
  expect(directions[0].counts.total).toBe(4);
  expect((await s.fr.get('/figures?months=240&until=1900-01-01')).status).toBe(200);
  expect((await s.fr.get('/figures?months=241')).status).toBe(400);
});
