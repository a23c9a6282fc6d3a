import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { Traffic } from '../../src/platform/jobs/traffic';
import { idsOf, lodge, LODGING_DAY, ok, setAbsent, typesOf } from '../requests/desk';
import { sampleStation } from '../stations/sample-station';
import { startApp } from '../support/app';
import { startServer } from '../support/server';
import { until } from '../support/until';

let app, fr, es, frAdmin;

beforeAll(async () => {
  app = await startApp({ logLevel: 'silent' });
  ({ fr, es, frAdmin } = await app.addCast());
});
beforeEach(() => app.setClock(LODGING_DAY));
afterAll(() => app.close());

const sweep = () => app.runJob('deadlines');
const eventsOf = async ({ path }) => ok(await fr.get(`${path}/events`)).items;
const autoRemind = (side, on) =>
  app.database.query('UPDATE administrations SET auto_remind = $2 WHERE code = $1', [side, on]);

async function lodgeMany(count) {
  const lodgings = Array(count).fill({ station: sampleStation });
  return app.database.transaction(() =>
    app.get(LodgingService).lodge(fr.caller, lodgings, { batchName: 'Backlog' }),
  );
}

test('the clock of a sandbox goes back only until a request exists', async () => {
  expect(ok(await fr.put('/sandbox/clock', { now: '2026-05-01T00:00:00Z' })).now).toMatch(
    /^2026-05-01T00:0/,
  );
  ok(await es.put('/sandbox/clock', { now: LODGING_DAY }));
  await lodge(fr);
  expect((await frAdmin.put('/sandbox/clock', { now: '2027-01-13T09:00:00Z' })).body.code).toBe(
    'clock-only-forwards',
  );
  for (const now of ['2027-01-15', '2999-01-01T00:00:00Z', 5])
    expect((await fr.put('/sandbox/clock', { now })).status).toBe(400);
});

test('outside a sandbox there is no clock to move', async () => {
  const real = await startApp({ sandbox: false });
  const officer = await real.addUser();
  const answers = [
    await officer.put('/sandbox/clock', { now: LODGING_DAY }),
    await officer.put('/sandbox/clock', {}),
  ];
  await real.close();
  expect(answers.map(({ status }) => status)).toEqual([404, 404]);
});

test('after an outage from day 29 to day 70, the unreminded is overdue and the reminded deemed on its legal date', async () => {
  const [never, reminded] = [await lodge(fr), await lodge(fr)];
  await app.setClock('2027-02-14T09:00:00Z');
  ok(await fr.post(`${reminded.path}/reminder`));
  await app.setClock('2027-03-25T09:00:00Z');
  await sweep();
  expect(await sweep()).toEqual({ recorded: 0, failed: [] });
  expect((await eventsOf(never)).slice(1)).toMatchObject([
    { type: 'reminder-offered', effectiveAt: '2027-02-13T23:00:00.000Z', actor: null },
  ]);
  expect((await eventsOf(reminded)).slice(2)).toMatchObject([
    { type: 'deemed-positive', effectiveAt: '2027-03-16T23:00:00.000Z', recordedOn: '2027-03-25' },
  ]);
  expect(ok(await fr.get(never.path)).status).toBe('overdue');
});

test.each([
  ['2027-02-26', '2027-03-28T22:00:00.000Z'],
  ['2027-10-01', '2027-10-31T23:00:00.000Z'],
])(
  'hourly ticks across the change of the clocks record one event (lodged %s)',
  async (day, expiry) => {
    await app.setClock(`${day}T09:00:00Z`);
    const request = await lodge(fr);
    for (let hour = -25; hour <= 2; hour++) {
      await app.setClock(new Date(Date.parse(expiry) + hour * 3_600_000));
      await sweep();
      expect(await typesOf(fr, request)).toHaveLength(hour < 0 ? 1 : 2);
    }
    expect((await eventsOf(request))[1].effectiveAt).toBe(expiry);
  },
);

describe('autoRemind', () => {
  afterEach(() =>
    Promise.all([autoRemind('FR', false), autoRemind('ES', false), setAbsent(app, null)]),
  );

  test('the job reminds only for the side that asked, from the day on which it really does', async () => {
    const [french, spanish] = [await lodge(fr), await lodge(es)];
    await app.setClock('2027-02-20T09:00:00Z');
    await sweep();
    await autoRemind('ES', true);
    await app.setClock('2027-03-01T09:00:00Z');
    await sweep();
    expect(ok(await fr.get(french.path)).status).toBe('overdue');
    expect((await eventsOf(spanish)).at(-1)).toMatchObject({
      type: 'reminder-sent',
      administration: 'ES',
      actor: null,
      data: { automatic: true, lastDay: '2027-03-31' },
    });
  });

  test("it sends none in an absent side's name, and none to an absent side without mail", async () => {
    const [french, spanish] = [await lodge(fr), await lodge(es)];
    await Promise.all([autoRemind('FR', true), autoRemind('ES', true), setAbsent(app, 'ES')]);
    await app.setClock('2027-02-20T09:00:00Z');
    await sweep();
    expect(await idsOf(fr, 'status=overdue')).toEqual(
      expect.arrayContaining([french.id, spanish.id]),
    );
  });
});

test('a backlog gives way to users with small batches, and is whole either way', async () => {
  const largestBatch = async (quiet) => {
    await app.setClock('2027-02-20T09:00:00Z');
    await sweep();
    await app.setClock(LODGING_DAY);
    const { batchId } = await lodgeMany(400);
    await app.setClock('2027-02-20T09:00:00Z');
    const isQuiet = jest.spyOn(app.get(Traffic), 'isQuiet').mockReturnValue(quiet);
    expect(await sweep().finally(() => isQuiet.mockRestore())).toEqual({
      recorded: 400,
      failed: [],
    });
    const [{ size }] = await app.database.query(
      `SELECT count(*)::integer AS size FROM notices JOIN requests ON requests.id = request_id
       WHERE batch_id = $1 AND sequence = 2 GROUP BY notices.xmin::text ORDER BY size DESC`,
      [batchId],
    );
    return size;
  };
  expect(await largestBatch(false)).toBeLessThan(await largestBatch(true));
});

test('a call counts as traffic, and a probe of health does not', async () => {
  const noted = jest.spyOn(app.get(Traffic), 'noteCall');
  await fetch(`${app.url}/health/ready`);
  expect(noted).not.toHaveBeenCalled();
  await fr.get('/me');
  expect(noted).toHaveBeenCalledTimes(1);
  noted.mockRestore();
});

test('in a backlog, a request that cannot be processed is reported and the rest complete', async () => {
  const { dossiers, batchId } = await lodgeMany(450);
  const [broken, drifted] = [dossiers[7].id, dossiers[300].id];
  await app.database.query(
    `ALTER TABLE events ADD CONSTRAINT broken CHECK (request_id <> '${broken}') NOT VALID`,
  );
  const drift = (at) =>
    app.database.query('UPDATE request_states SET expiry_due_at = $2 WHERE request_id = $1', [
      drifted,
      at,
    ]);
  await app.setClock('2027-02-20T09:00:00Z');

  const [first, answer] = await Promise.all([sweep(), fr.get(`/requests/counts?batch=${batchId}`)]);
  expect([first.failed, answer.body.byStatus.overdue]).toEqual([[broken], 450]);
  await app.database.query('ALTER TABLE events DROP CONSTRAINT broken');
  await drift(LODGING_DAY);
  expect(await sweep()).toEqual({ recorded: 1, failed: [drifted] });
  await drift(null);
});

test('three instances in three time zones give the same dates, and one event and one notice each', async () => {
  const { dossiers, batchId } = await lodgeMany(600);
  const zones = ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'];
  const servers = await Promise.all(
    zones.map((TZ) =>
      startServer(['--sweep-seconds', '1'], { databaseUrl: app.databaseUrl, env: { TZ } }),
    ),
  );
  try {
    await app.setClock('2027-02-13T23:00:00Z');
    const written = async (table) =>
      (
        await app.database.query(
          `SELECT FROM ${table} JOIN requests ON requests.id = request_id WHERE requests.batch_id = $1 AND sequence > 1`,
          [batchId],
        )
      ).length;
    await until(async () => (await written('events')) >= 600);

    const read = async (server) => {
      const client = server.client(fr.token);
      const [{ marginDb, ...listed }] = ok(
        await client.get(`/requests?q=${dossiers[0].particulars.reference}&dueBefore=2027-02-14`),
      ).items;
      return { listed, events: ok(await client.get(`/requests/${listed.id}/events`)).items };
    };
    const [first, ...others] = await Promise.all(servers.map(read));
    expect(first.listed).toMatchObject({
      status: 'overdue',
      station: { serviceDate: '2027-06-01' },
      deadline: { startsOn: '2027-01-14', lastDay: '2027-02-13' },
    });
    expect(others).toEqual([first, first]);
    expect([await written('events'), await written('notices')]).toEqual([600, 600]);
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
});
