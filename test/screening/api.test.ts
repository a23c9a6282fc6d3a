import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Station } from '../../src/domain/stations/station';
import { loadCurves } from '../../src/modules/screening/curves/load-curves';
import { SCREENING_JOB } from '../../src/modules/screening/screening.job';
import { screenStations } from '../../src/modules/screening/threads/screen-stations';
import { screen } from '../../src/modules/screening/verdict/screen';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { scratchFolder } from '../support/scratch';
import type { Cast, TestUser } from '../support/users';
import { readCases } from './expected-values';
import { ITU_TABLE } from './outside-files';

let app: TestApp;
let cast: Cast;
const expected = screen(sampleStation as Station, loadCurves());

beforeAll(async () => {
  app = await startApp({ now: '2027-01-14T09:00:00Z' });
  cast = await app.addCast();
});
afterAll(() => app.close());

async function lodge(changes = {}, operator?: string): Promise<string> {
  const { status, body } = await cast.fr.post('/requests', {
    station: { ...sampleStation, ...changes },
    operator,
  });
  expect(status).toBe(201);
  return body.id;
}

const marginOf = async (id: string) => (await cast.es.get(`/requests/${id}`)).body.marginDb;

describe('POST /screenings', () => {
  test('answers an officer and an operator alike', async () => {
    for (const user of [cast.es, cast.frOperator]) {
      const { status, body } = await user.post('/screenings', { station: sampleStation });
      expect(status).toBe(200);
      expect(body).toMatchObject({ ...expected, profiles: [], arrangements: [] });
      expect(body.remedies).toContainEqual(
        expect.objectContaining({ change: { erpDbw: expected.maxErpDbw } }),
      );
    }
  });

  test('adds what is needed for drawing when asked', async () => {
    const { body } = await cast.fr.post('/screenings?profiles=true', { station: sampleStation });
    expect(body.profiles).toHaveLength(5);
    expect(body.patternLossDb).toHaveLength(360);
  });

  test('names an arrangement that may cover the station, but not to a competitor', async () => {
    const { body: arrangement } = await cast.fr.post('/arrangements', {
      title: 'Txingudi bay',
      frenchOperator: 'Adour Mobile',
      spanishOperator: 'Ebro Móvil',
      fromMhz: 2160,
      toMhz: 2165,
      startsOn: '2027-01-01',
    });
    for (const side of [cast.fr, cast.es])
      await side.post(`/arrangements/${arrangement.id}/approve`);
    const station = { ...sampleStation, frequencyMhz: 2162.4 };
    const seenBy = async (user: TestUser) =>
      (await user.post('/screenings', { station })).body.arrangements;
    expect(await seenBy(cast.fr)).toMatchObject([{ title: 'Txingudi bay' }]);
    expect(await seenBy(cast.frOperator)).toHaveLength(1);
    expect(await seenBy(cast.frRival)).toEqual([]);
  });

  test('names each bad field', async () => {
    const station = { ...sampleStation, horizontalPattern: '099EA00', erpDbw: 'high' };
    const { status, body } = await cast.fr.post('/screenings', { station });
    expect(status).toBe(400);
    expect(body.errors.map(({ field }: { field: string }) => field).sort()).toEqual([
      'station.erpDbw',
      'station.horizontalPattern',
    ]);
    expect((await cast.fr.post('/screenings', {})).body.errors[0].field).toBe('station');
  });
});

describe("a request's screening", () => {
  test('does not hold up the lodging, and is made by the job', async () => {
    const id = await lodge();
    expect(await marginOf(id)).toBeNull();
    await app.runJob(SCREENING_JOB);
    expect(await marginOf(id)).toBe(expected.marginDb);
    expect((await cast.es.get(`/requests/${id}/screening`)).body).toMatchObject(expected);
  });

  test('is made and kept when it is asked for before the job has run', async () => {
    const id = await lodge();
    expect((await cast.fr.get(`/requests/${id}/screening`)).body).toMatchObject(expected);
    expect(await marginOf(id)).toBe(expected.marginDb);
  });

  test('stays as it was made when the method changes', async () => {
    const id = await lodge();
    const earlier = { ...expected, methodVersion: 'earlier', marginDb: -1 };
    await app.database.query('UPDATE screenings SET result = $2 WHERE request_id = $1', [
      id,
      earlier,
    ]);
    await app.runJob(SCREENING_JOB);
    const { body } = await cast.fr.get(`/requests/${id}/screening?profiles=true`);
    expect(body).toMatchObject({ ...earlier, remedies: [], profiles: [] });
  });

  test("is its operator's to see, and no competitor's", async () => {
    const path = `/requests/${await lodge({}, 'Adour Mobile')}/screening`;
    expect((await cast.frOperator.get(path)).status).toBe(200);
    expect((await cast.frRival.get(path)).status).toBe(404);
    expect((await cast.fr.get('/requests/nonsense/screening')).status).toBe(404);
  });

  test('that fails is set aside, while jobs that run at once share the rest', async () => {
    const ids = await Promise.all(
      Array.from({ length: 60 }, (_, azimuthDeg) => lodge({ azimuthDeg })),
    );
    await app.database.transaction(async (tx) => {
      await tx.query('SET LOCAL session_replication_role = replica');
      await tx.query(
        `UPDATE requests SET station = station || '{"verticalPattern": "?"}' WHERE id = $1`,
        [ids[0]],
      );
    });
    await Promise.all([app.runJob(SCREENING_JOB), app.runJob(SCREENING_JOB)]);
    expect(
      await app.database.query('SELECT request_id, failure FROM screenings WHERE result IS NULL'),
    ).toEqual([{ request_id: ids[0], failure: expect.stringContaining('not an antenna pattern') }]);
  });

  test('passes over the rows that another instance holds', async () => {
    const [held, free] = [await lodge(), await lodge()];
    await app.database.transaction(async (tx) => {
      await tx.query('SELECT FROM screenings WHERE request_id = $1 FOR UPDATE', [held]);
      await app.runJob(SCREENING_JOB);
    });
    expect([await marginOf(held), await marginOf(free)]).toEqual([null, expected.marginDb]);
  });
});

describe('many stations on threads', () => {
  const cases = readCases().map(({ station }) => station);
  const stations = Array.from({ length: 520 }, (_, index) => cases[index % cases.length]!);

  test('come back in their order, with progress', async () => {
    const progress: number[] = [];
    const results = await screenStations(stations, { onProgress: (done) => progress.push(done) });
    const margins = cases.map((station) => screen(station, loadCurves()).marginDb);
    expect(results.map(({ marginDb }) => marginDb)).toEqual(
      stations.map((_, index) => margins[index % 40]),
    );
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(520);
  });

  test('stop at a signal, with the results so far', async () => {
    const stop = new AbortController();
    const results = await screenStations(stations.slice(0, 200), {
      signal: stop.signal,
      onProgress: () => stop.abort(),
    });
    expect(results).toHaveLength(50);
  });

  (existsSync(ITU_TABLE) ? test : test.skip)("use ITU's table when it is named", async () => {
    const [result] = await screenStations([sampleStation as Station], { p1546Table: ITU_TABLE });
    expect(result!.curves).toBe('table');
    expect(result!.dataVersion).not.toBe(expected.dataVersion);
  });

  test('are refused with the cause when the table is no table', async () => {
    const p1546Table = join(scratchFolder(), 'notes.csv');
    writeFileSync(p1546Table, 'a,b\n');
    await expect(screenStations(cases, { p1546Table })).rejects.toMatchObject({
      code: 'bad-p1546-table',
    });
  });
});
