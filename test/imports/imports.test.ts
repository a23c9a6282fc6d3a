import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Logger } from '@nestjs/common';
import { Client } from 'pg';
import { ProgressLine } from '../../src/cli/check/progress-line';
import { codesOf, csv, entryOf, form, station, table, xlsx } from '../reading/files';
import { startApp, type TestApp } from '../support/app';
import { runCli } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { until } from '../support/until';

let app: TestApp;
let cast;
let operatorName: string;

beforeAll(async () => {
  app = await startApp({ now: '2027-01-14T09:00:00Z' });
  cast = await app.addCast();
  operatorName = (await cast.frOperator.get('/operators')).body.items[0].name;
});
afterAll(() => app.close());

/** Stations at a position that no other test uses, so that none repeats another's. */
let sites = 0;
function sectors(count, changes = {}) {
  const latitude = 43.36 + ++sites / 2000;
  return Array.from({ length: count }, (_, at) => ({
    name: `Sector ${at}`,
    latitude,
    azimuthDeg: at / 10,
    ...changes,
  }));
}

const send = (user, file, query = '', headers?) =>
  user.post(`/imports?${query}`, Buffer.from(file), headers);
const commit = (user, file, query = '', headers?) =>
  send(user, file, `commit=true&screeningSeconds=0&${query}`, headers);
const countOf = async (table) =>
  Number((await app.database.query(`SELECT count(*) FROM ${table}`))[0].count);
const warningsOf = ({ body }) => body.rows.map(({ warnings }) => codesOf(warnings));

async function sendForm(user, file, fields, headers = {}) {
  const data = new FormData();
  data.append('file', new Blob([file]), 'Côte basque.csv');
  for (const [name, value] of fields) data.append(name, value);
  const encoded = new Response(data);
  const type = encoded.headers.get('content-type');
  return send(user, await encoded.arrayBuffer(), '', { ...headers, 'content-type': type });
}

describe('check', () => {
  function check(file, ...flags) {
    const path = join(scratchFolder(), 'stations');
    writeFileSync(path, file);
    return runCli(['check', path, ...flags]);
  }

  test('gives the same rows as a preview, which writes nothing, and exits 1 for an error', async () => {
    const file = xlsx({ Stations: table({ serviceDate: '2099-01-01' }, { codeGroup: 64 }) });
    const [{ code, stdout }, preview] = await Promise.all([
      check(file, '--json'),
      send(cast.fr, file),
    ]);
    expect([code, preview.status]).toEqual([1, 200]);
    expect(JSON.parse(stdout).rows).toEqual(preview.body.rows);
    expect(preview.body.rows).toMatchObject([
      { row: 2, errors: [], screening: { coordinationRequired: true } },
      { row: 3, station: { codeGroup: 64 }, errors: [{ field: 'codeGroup' }], screening: null },
    ]);
    expect(await countOf('requests')).toBe(0);
  });

  test('prints a table with verdict and margin, in which a file cannot drive the terminal', async () => {
    const file = csv({ codeGroup: '', 'Note \x1b[2J': 'x' }, { name: 'Tours', latitude: 47.39 });
    const { code, stdout, stderr } = await check(file, '--fill', 'codeGroup=40');
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^ +2 +Cœur d’Añorga .* -\d+\.\d +coordination required$/m);
    expect(stdout).toMatch(/^ +3 +Tours .* \+\d+\.\d +not required$/m);
    expect(stdout).not.toContain('\x1b');
  });

  test('shows progress on a terminal only, and only once the work has taken a while', () => {
    const now = jest.spyOn(performance, 'now');
    for (const isTTY of [true, false]) {
      const write = jest.fn();
      now.mockReturnValue(0);
      const report = new ProgressLine({ isTTY, write }).stage('Checking');
      report(0, 4000);
      now.mockReturnValue(1000);
      report(1000, 4000);
      expect(write.mock.calls).toEqual(
        isTTY ? [['\r\x1b[KChecking 1,000 of 4,000 rows (25 %)']] : [],
      );
    }
    now.mockRestore();
  });
});

describe('an import', () => {
  test.each([
    'text/csv',
    'application/json',
    'application/x-www-form-urlencoded',
    'application/pdf',
  ])('goes by content, not by the type %s', async (type) => {
    const { body } = await send(cast.fr, csv({}), 'screeningSeconds=0', { 'content-type': type });
    expect(body).toMatchObject({ format: 'csv', rows: [{ station }] });
  });

  test.each([
    ['', 400, 'file-empty'],
    ['%PDF-1.7', 400, 'file-is-pdf'],
    ['a'.repeat(20 * 1024 * 1024 + 1), 413, 'file-too-large'],
  ])('refuses what is no table (%#)', async (file, status, code) => {
    expect(await send(cast.fr, file)).toMatchObject({ status, body: { code } });
  });

  test('lodges its rows as one batch, which can be answered together', async () => {
    const rows = sectors(3, { operator: operatorName.toUpperCase() });
    const { status, body } = await commit(cast.fr, csv(...rows), 'name=Hendaye');
    expect([status, body.committed, body.responseLastDay]).toEqual([201, true, '2027-02-13']);
    expect((await cast.es.get(`/batches/${body.batchId}`)).body).toMatchObject({
      name: 'Hendaye',
      size: 3,
    });
    for (const row of body.rows) {
      const lodged = await cast.frOperator.get(`/requests/${row.request.reference}`);
      expect(lodged.body).toMatchObject({ station: row.station, operator: operatorName });
    }
    const answered = await cast.es.post('/bulk/response', {
      batch: body.batchId,
      outcome: 'agreed',
    });
    expect(answered.body.done).toBe(3);
  });

  test.each([
    [{ erpDbw: 99 }, 'erpDbw', 'out-of-range'],
    [{ name: 'a\0b' }, 'name', 'control-character'],
    [{ country: 'ES' }, 'country', 'row-abroad'],
    [{ operator: 'Nobody\0' }, 'operator', 'unknown-operator'],
  ])('lodges nothing if one row has %j', async (change, field, code) => {
    const [good, bad] = sectors(2);
    const before = await countOf('requests');
    const { status, body } = await commit(cast.fr, csv(good, { ...bad, ...change }));
    expect([status, body.code, await countOf('requests')]).toEqual([
      400,
      'rows-have-errors',
      before,
    ]);
    expect(body.errors).toMatchObject([{ field: `rows.3.${field}`, code }]);
    expect(body.rows[1].errors).toMatchObject([{ field, code }]);
  });

  test('lodges a file once, sent by several at the same moment or saved again', async () => {
    const rows = sectors(5);
    const files = [csv(...rows), csv(...rows), csv(...rows), xlsx({ Stations: table(...rows) })];
    const before = await countOf('requests');
    const answers = await Promise.all(
      files.map((file, at) => commit(at % 2 ? cast.fr : cast.frAdmin, file)),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 201]);
    expect(new Set(answers.map(({ body }) => body.batchId)).size).toBe(1);
    expect(await countOf('requests')).toBe(before + 5);

    const again = await send(cast.fr, files[0], 'screeningSeconds=0');
    expect(again.body.alreadyImported).toBe(true);
    expect(warningsOf(again)).toEqual(rows.map(() => ['repeats-request']));
  });

  test('takes the same file again only for the rows left out, or once the others are withdrawn', async () => {
    const file = csv(...sectors(2));
    const first = await commit(cast.fr, file, 'skip=3');
    expect((await commit(cast.fr, file)).body.code).toBe('already-imported');
    expect((await commit(cast.fr, file, 'skip=2,3')).body.code).toBe('all-rows-skipped');
    expect((await commit(cast.fr, file, 'skip=2')).status).toBe(201);
    await cast.fr.post(`/requests/${first.body.rows[0].request.id}/withdrawal`, { reason: 'Slip' });
    const again = await commit(cast.fr, file, 'skip=3');
    expect([again.status, warningsOf(again)]).toEqual([201, [[]]]);
  });

  test('takes corrections in a form, and repeats its first answer under an Idempotency-Key', async () => {
    const file = csv(...sectors(2, { codeGroup: undefined, erpDbw: undefined, 'Niveau (W)': 100 }));
    const fields = [
      ['commit', 'true'],
      ['fill', 'codeGroup=35'],
      ['fill', '3:codeGroup=36'],
      ['column', 'Niveau (W)=erpDbw'],
      ['operator', operatorName],
    ];
    const key = { 'idempotency-key': 'form' };
    const first = await sendForm(cast.fr, file, fields, key);
    expect(first.body.rows).toMatchObject([
      { station: { codeGroup: 35, erpDbw: 20 }, operator: operatorName },
      { station: { codeGroup: 36 } },
    ]);
    expect((await cast.fr.get(`/batches/${first.body.batchId}`)).body.name).toBe('Côte basque.csv');
    const repeat = await sendForm(cast.fr, file, fields, key);
    expect([repeat.status, repeat.body]).toEqual([201, first.body]);
    const other = await sendForm(cast.fr, file, [...fields, ['skip', '2']], key);
    expect(other.body.code).toBe('idempotency-key-reused');
  });

  test('refuses a broken form and a correction that it cannot read', async () => {
    const type = { 'content-type': 'multipart/form-data; boundary=x' };
    expect((await send(cast.fr, csv({}), '', type)).body.errors).toMatchObject([
      { code: 'bad-form' },
    ]);
    expect((await send(cast.fr, csv({}), 'fill=colour=red')).body.errors).toMatchObject([
      { field: 'fill' },
    ]);
  });

  test('reports its progress, then its answer or its refusal, to a client that asks', async () => {
    const linesOf = async (file) => {
      const headers = { accept: 'application/x-ndjson', authorization: `Bearer ${cast.fr.token}` };
      const url = `${app.url}/api/v1/imports?commit=true`;
      const text = await (await fetch(url, { method: 'POST', headers, body: file })).text();
      return text
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
    };
    const lines = await linesOf(csv(...sectors(2)));
    expect(lines.at(-1).committed).toBe(true);
    expect(lines).toContainEqual({ progress: { stage: 'lodging', done: 2, total: 2 } });
    expect((await linesOf('%PDF')).at(-1).problem).toMatchObject({
      status: 400,
      code: 'file-is-pdf',
    });
  });

  test.each(['application/json', 'application/x-ndjson'])(
    'logs no failure when a client of %s leaves before the answer',
    async (accept) => {
      const failures = jest.spyOn(Logger.prototype, 'error');
      const blocker = new Client(app.databaseUrl);
      await blocker.connect();
      await blocker.query('BEGIN; LOCK TABLE requests');
      const leave = new AbortController();
      const call = fetch(`${app.url}/api/v1/imports`, {
        method: 'POST',
        headers: { accept, authorization: `Bearer ${cast.fr.token}` },
        body: csv(...sectors(1)),
        signal: leave.signal,
      }).then((answer) => answer.text());
      const waiting = "SELECT FROM pg_locks WHERE NOT granted AND relation = 'requests'::regclass";
      await until(async () => (await blocker.query(waiting)).rowCount);
      leave.abort();
      await expect(call).rejects.toThrow('aborted');
      await blocker.end();

      expect((await send(cast.fr, csv(...sectors(1)))).status).toBe(200);
      expect(failures).not.toHaveBeenCalled();
      failures.mockRestore();
    },
  );

  test('says so when time ran out before every row was screened', async () => {
    const { body } = await send(cast.fr, csv(...sectors(400)), 'screeningSeconds=0.001');
    expect(body.rows).toHaveLength(400);
    expect(body.warnings).toMatchObject([
      { code: 'screening-cut-short', params: { screened: body.counts.screened, total: 400 } },
    ]);
  });
});

describe("an operator's import", () => {
  test('makes drafts, once, and no request', async () => {
    const file = csv(...sectors(2));
    const [requests, drafts] = [await countOf('requests'), await countOf('drafts')];
    const first = await commit(cast.frOperator, file);
    expect(first).toMatchObject({ status: 201, body: { batchId: null } });
    const again = await commit(cast.frOperator, file);
    expect(again.body).toMatchObject({
      alreadyImported: true,
      submissionId: first.body.submissionId,
    });
    expect(warningsOf(again)).toEqual([['repeats-draft'], ['repeats-draft']]);
    expect([await countOf('requests'), await countOf('drafts')]).toEqual([requests, drafts + 2]);
  });

  test("tells nothing of a competitor's requests, drafts, files or name", async () => {
    const file = csv(...sectors(1));
    await commit(cast.frOperator, file);
    await commit(cast.fr, file, `operator=${operatorName}`);
    const rival = await commit(cast.frRival, file);
    expect([rival.status, warningsOf(rival)]).toEqual([201, [[]]]);
    expect(warningsOf(await commit(cast.frOperator, file))).toEqual([['repeats-request']]);

    const named = await send(
      cast.frRival,
      csv(...sectors(1, { operator: operatorName }), { operator: 'Nobody' }),
    );
    expect(named.body.rows[0].errors).toMatchObject([{ code: 'not-your-operator' }]);
    expect(named.body.rows[1].errors).toEqual(named.body.rows[0].errors);
  });
});

test('with both sides present, nothing is imported for the other or dated back', async () => {
  expect((await send(cast.fr, csv({}), 'onBehalfOf=ES')).status).toBe(403);
  expect((await send(cast.fr, csv({}), 'occurredOn=2027-01-10')).status).toBe(400);
  expect(
    (await cast.fr.post('/imports/answers', Buffer.from(form([entryOf(station)])))).status,
  ).toBe(403);
});

describe('with Spain by correspondence', () => {
  beforeAll(() =>
    app.database.query(
      `UPDATE administrations SET by_correspondence = true, email = 'es@example.org' WHERE code = 'ES'`,
    ),
  );

  const sendAnswers = (file, query = '') =>
    cast.fr.post(`/imports/answers?${query}`, Buffer.from(file));
  const statusOf = async ({ reference }) =>
    (await cast.fr.get(`/requests/${reference}`)).body.status;
  async function lodged(count) {
    const { body } = await commit(cast.fr, csv(...sectors(count)));
    return body.rows.map((row) => entryOf(row.station, { reference: row.request.reference }));
  }
  const answers = (...entries) => form(entries, 'answers', 'ES');

  test('rows with no antenna height are reported before their form is mailed', async () => {
    const { body } = await send(cast.fr, csv({}, { antennaHeightM: 30 }), 'screeningSeconds=0');
    expect(body.warnings).toMatchObject([
      { code: 'antenna-heights-missing', params: { total: 1 } },
      { code: 'not-dispatched' },
    ]);
  });

  test('its file is lodged for it from the day of receipt, under its own references', async () => {
    const theirs = { ...station, ...sectors(1, { country: 'ES' })[0] };
    const file = form([entryOf(theirs, { reference: 'ES-2026-000777' })], 'requests', 'ES');
    const { body } = await commit(cast.fr, file, 'onBehalfOf=ES&occurredOn=2027-01-07');
    expect((await cast.fr.get(`/requests/${body.rows[0].request.id}`)).body).toMatchObject({
      requester: 'ES',
      theirReference: 'E  260007770111',
      deadline: { lastDay: '2027-02-06' },
    });
    expect((await send(cast.frOperator, file, 'onBehalfOf=ES')).status).toBe(403);
  });

  test('its answer file is previewed, then recorded once, with the file attached', async () => {
    const [first, second, third] = await lodged(3);
    const file = answers(
      { ...first, status: 'agreed' },
      { ...second, status: 'agreed-with-conditions', outcomeText: 'Tilt -6' },
      { ...third, status: 'refused' },
    );
    const asStations = await cast.fr.post('/imports?commit=true', Buffer.from(file));
    expect([asStations.status, asStations.body.rows[0].errors[0].code]).toEqual([
      400,
      'form-is-answer',
    ]);
    const preview = await sendAnswers(file);
    expect(preview.body.rows).toMatchObject([
      { outcome: 'agreed', isNew: true, request: { status: 'awaiting-response' }, warnings: [] },
      { text: 'Tilt -6', isNew: true },
      { isNew: false, errors: [{ field: 'text', code: 'required' }] },
    ]);
    expect((await sendAnswers(file, 'commit=true')).status).toBe(400);
    expect([await statusOf(first), await countOf('attachments')]).toEqual(['awaiting-response', 0]);

    expect(
      (await sendAnswers(file, 'commit=true&fill=text=Too strong&filename=r.txt')).status,
    ).toBe(201);
    expect(await Promise.all([first, second, third].map(statusOf))).toEqual([
      'agreed',
      'agreed-with-conditions',
      'refused',
    ]);
    const [attachment] = (await cast.fr.get(`/requests/${third.reference}/events`)).body.items.at(
      -1,
    ).attachments;
    const kept = await cast.fr.get(`/requests/${third.reference}/attachments/${attachment.id}`);
    expect([attachment.filename, kept.bytes.toString()]).toEqual(['r.txt', file]);

    const again = await sendAnswers(file, 'commit=true');
    expect([again.status, await countOf('attachments')]).toEqual([200, 1]);
    expect(warningsOf(again)).toEqual(Array(3).fill(['answer-already-recorded']));
  });

  test('an answer for no request, for another carrier or against an earlier one is an error', async () => {
    const [first, second] = (await lodged(2)).map((entry) => ({ ...entry, status: 'agreed' }));
    const { body } = await sendAnswers(
      answers(
        { ...first, reference: 'FR-2020-000001' },
        { ...first, station: { ...first.station, frequencyMhz: 2132.6 } },
        { ...second, station: { ...second.station, name: 'Urrugne' } },
        { ...second, status: 'refused', outcomeText: 'No' },
      ),
    );
    expect(body.rows.map(({ errors, warnings }) => [codesOf(errors), codesOf(warnings)])).toEqual([
      [['answer-unmatched'], []],
      [['answer-other-frequency'], []],
      [[], ['answer-other-name']],
      [['request-closed'], []],
    ]);
  });

  test('a refusal sets a deemed agreement aside only if it was received in time', async () => {
    const [entry] = await lodged(1);
    await app.setClock('2027-02-14T09:00:00Z');
    await cast.fr.post(`/requests/${entry.reference}/reminder`, {});
    await app.setClock('2027-03-20T09:00:00Z');
    const file = answers({ ...entry, status: 'refused', outcomeText: 'Too strong' });
    expect((await sendAnswers(file, 'commit=true&occurredOn=2027-03-17')).status).toBe(400);
    expect(await statusOf(entry)).toBe('deemed-positive');
    const inTime = await sendAnswers(file, 'commit=true&occurredOn=2027-03-16');
    expect([warningsOf(inTime), await statusOf(entry)]).toEqual([
      [['answer-sets-aside']],
      'refused',
    ]);
  });
});
