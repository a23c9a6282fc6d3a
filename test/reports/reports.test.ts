import { pdfText } from '../evidence/pdf-text';
import { MAILBOXES, type Office, openOffice } from '../notices/office';
import { fieldsOf, ok, typesOf } from '../requests/desk';
import { verifyDatabase } from '../support/verify';

let o: Office;

beforeAll(async () => {
  o = await openOffice();
});
afterEach(async () => {
  await o.setSide('FR', { autoAcceptReports: false });
  await o.app.database.query('DELETE FROM reports');
  await o.reset();
});
afterAll(() => o.close());

/** Requests that are agreed on 14 January, seen from 1 February. */
async function agreed(count: number) {
  const requests = [];
  for (let at = 0; at < count; at++) {
    requests.push(await o.lodge({ name: `Sare ${at}` }));
    await o.act(o.es, `${requests[at].path}/response`, { outcome: 'agreed' });
  }
  await o.moveTo('2027-02-01');
  return requests;
}

const on = ({ reference }, date = '2027-01-20') => ({ request: reference, kind: 'on-air', date });
const off = (request, date = '2027-01-25') => ({ ...on(request, date), kind: 'off-air' });
const report = async (...reports) => (await o.act(o.operator, '/reports', { reports })).results;
const step = async (user, name: string, reports, rest = {}) =>
  (await o.act(user, `/reports/${name}`, { ids: reports.map(({ id }) => id), ...rest })).results;
const fates = (results) =>
  results.map(({ status, problem }) => status ?? (problem.errors[0] ?? problem).code);
const read = async ({ path }) => ok(await o.operator.get(path));
const waiting = async (user) => ok(await user.get('/reports/waiting')).total;
const statuses = async () => fates(ok(await o.operator.get('/reports')).items).reverse();
const preview = (file: string | Buffer, query = '') =>
  o.operator.post(`/reports/file${query}`, Buffer.from(file));
async function toldOfReports(user) {
  await o.queue();
  return ok(await user.get('/inbox')).items.filter(({ path }) => path === '/reports');
}

test('a waiting report is no act, and only its own side sees it or is told, once', async () => {
  const [a, b] = await agreed(2);
  const before = await read(a);
  const reports = await report(on(a), off(b));

  expect(await read(a)).toEqual(before);
  const readers = [o.operator, o.fr, o.es, o.rival];
  expect(await Promise.all(readers.map(waiting))).toEqual([2, 2, 0, 0]);
  expect(await toldOfReports(o.frAdmin)).toMatchObject([{ title: 'Reports to confirm' }]);
  expect(await toldOfReports(o.esAdmin)).toEqual([]);
  const ids = reports.map(({ id }) => id);
  expect((await o.es.post('/reports/confirm', { ids })).status).toBe(404);
  expect((await o.rival.post('/reports/withdraw', { ids })).status).toBe(404);
  expect((await o.operator.post('/reports/confirm', { ids })).status).toBe(403);
  for (const user of [o.es, o.rival])
    expect(ok(await user.get('/reports/submissions')).items).toEqual([]);
});

test('the rules judge a report at once, and one wrong report keeps all the others out', async () => {
  const [a, b] = await agreed(2);
  const open = await o.lodge();
  const reports = [on(a), on(b, '2027-01-13'), off(a, '2027-01-19'), on(open), on(a)];
  expect(fates((await o.act(o.operator, '/reports?dryRun=true', { reports })).results)).toEqual([
    'waiting',
    'service-date-out-of-range',
    'service-end-out-of-range',
    'not-cleared',
    'reported-twice',
  ]);
  expect(fieldsOf(await o.operator.post('/reports', { reports: reports.slice(0, 2) }))).toEqual([
    400,
    'reports.1.date',
  ]);
  expect(await statuses()).toEqual([]);

  const asRival = async (reference: string) =>
    (await o.act(o.rival, '/reports?dryRun=true', { reports: [on({ reference })] })).results[0];
  const absent = await asRival('FR-2027-999999');
  expect(await asRival(a.reference)).toEqual({ ...absent, request: a.reference });
});

test('on air and off air are confirmed together and in order, each with its own day', async () => {
  const [a, b] = await agreed(2);
  const [end] = await report(off(a));
  expect(fieldsOf(await o.operator.post('/reports', { reports: [on(a, '2027-01-26')] }))).toEqual([
    400,
    'reports.0.date',
  ]);
  const entries = await report(on(a), on(b, '2027-01-22'));
  expect(fates(await step(o.fr, 'confirm', [end]))).toEqual(['on-air-report-waits']);

  await step(o.fr, 'confirm?dryRun=true', [end, ...entries]);
  expect(await waiting(o.fr)).toBe(3);
  await step(o.fr, 'confirm', [end, ...entries]);
  expect(await statuses()).toEqual(['confirmed', 'confirmed', 'confirmed']);
  expect(await read(a)).toMatchObject({
    inServiceFrom: '2027-01-20',
    inServiceUntil: '2027-01-25',
  });
  expect(await read(b)).toMatchObject({ inServiceFrom: '2027-01-22', inServiceUntil: null });
});

test('a report that was replaced, withdrawn or overtaken since it was shown is not confirmed', async () => {
  const [a, b, c] = await agreed(3);
  const shown = await report(on(a), on(b), on(c));
  expect(await report(on(a, '2027-01-21'), on(b))).toMatchObject([
    { status: 'waiting', replaces: '2027-01-20' },
    { status: 'unchanged' },
  ]);
  await step(o.operator, 'withdraw', [shown[1]]);
  await o.act(o.fr, `${c.path}/service-entry`, { date: '2027-01-30' });

  expect(fates(await step(o.fr, 'confirm', shown))).toEqual(Array(3).fill('report-not-waiting'));
  expect(await statuses()).toEqual(['replaced', 'withdrawn', 'overtaken', 'waiting']);
  expect(await waiting(o.fr)).toBe(1);
  expect((await read(a)).inServiceFrom).toBeNull();
});

test('of a confirmation and a withdrawal at once, exactly one takes effect', async () => {
  const [a] = await agreed(1);
  const reports = await report(off(a));
  const [[confirmed], [withdrawn]] = await Promise.all([
    step(o.fr, 'confirm', reports),
    step(o.operator, 'withdraw', reports),
  ]);
  expect(await statuses()).toEqual([confirmed.status, withdrawn.status].filter(Boolean));
  expect((await read(a)).inServiceUntil).toBe(confirmed.status && '2027-01-25');
});

test('the operator is told why a report is returned', async () => {
  const [a] = await agreed(1);
  await step(o.fr, 'return', await report(on(a)), { reason: 'Wrong site.' });
  expect(await toldOfReports(o.operator)).toMatchObject([{ title: 'Reports returned' }]);
  await o.deliver();
  expect(o.mailsTo(o.operator).filter(({ text }) => text.includes('Wrong site.'))).toHaveLength(1);
  expect(ok(await o.operator.get('/reports/submissions')).items).toMatchObject([
    { stations: 1, tallies: [{ status: 'returned', returnReason: 'Wrong site.', count: 1 }] },
  ]);
});

test('a report on a superseded request is taken with a warning, and clears nothing', async () => {
  const [a] = await agreed(1);
  const body = { station: o.station(), operator: 'Adour Mobile', replaces: a.reference };
  const { id } = await o.act(o.fr, '/requests', body);
  await o.act(o.es, `/requests/${id}/response`, { outcome: 'agreed' });

  const warned = [{ problem: null, warnings: [{ code: 'reported-uncleared' }] }];
  const reports = await report(on(a));
  expect(reports).toMatchObject(warned);
  expect(await step(o.fr, 'confirm', reports)).toMatchObject(warned);
  expect(await read(a)).toMatchObject({ inServiceFrom: '2027-01-20', clearance: 'not-cleared' });
});

test("a report accepted as it comes is the Administration's act, and names who typed it", async () => {
  const [a, b] = await agreed(2);
  await report(on(b));
  ok(await o.frAdmin.patch('/administrations/FR', { autoAcceptReports: true }));
  await o.setSide('ES', { byCorrespondence: true });
  await o.deliver();
  o.smtp.mails.length = 0;

  expect(fates(await report(off(a), on(a), off(b)))).toEqual(['accepted', 'accepted', 'waiting']);
  expect(ok(await o.fr.get(`${a.path}/events`)).items.at(-1)).toMatchObject({
    type: 'service-ended',
    administration: 'FR',
    actor: { name: 'FR operator', operator: 'Adour Mobile' },
    dispatch: null,
  });
  await o.deliver();
  expect(await typesOf(o.fr, a)).toContain('dispatched');
  const letters = o
    .mailsTo(MAILBOXES.ES)
    .flatMap(({ attachments }) => attachments.filter(({ filename }) => filename.endsWith('.pdf')));
  expect(letters).not.toEqual([]);
  for (const { content } of letters) expect(pdfText(content)).not.toContain('FR operator');
  expect(pdfText((await o.fr.get(`${a.path}/certificate`)).bytes)).toContain(
    'Adour Mobile (FR operator)',
  );
  expect((await o.operator.post(`${b.path}/service-entry`, { date: '2027-01-20' })).status).toBe(
    403,
  );
  expect((await verifyDatabase(o.app)).faults).toEqual(new Set());
});

test('a file is previewed with its errors by row, and reported whole or not at all', async () => {
  const [a, b] = await agreed(2);
  const sound = `Référence;Déclaration;Jour\n${a.reference};En service;20/01/2027\n${b.reference};baja;25 de enero de 2027\n`;
  const faulty = `${sound}${a.reference};peut-être;2027-01-21\n${b.reference};on air;01/22/2027\n;off air;2027-01-21\n`;
  const { results } = ok(await preview(faulty));
  expect(results.map(({ row }) => row)).toEqual([2, 3, 4, 5, 6]);
  expect(fates(results).slice(2)).toEqual([
    'report-kind-unreadable',
    'report-day-in-doubt',
    'required',
  ]);
  expect(fieldsOf(await preview(faulty, '?commit=true'))).toEqual([
    400,
    'rows.4.kind',
    'rows.5.date',
    'rows.6.request',
  ]);
  expect((await preview('name;power\nSare;30\n')).body.code).toBe('report-file-no-header');
  expect(await statuses()).toEqual([]);

  expect(ok(await preview(sound, '?commit=true')).results).toMatchObject([on(a), off(b)]);
  expect(await statuses()).toEqual(['waiting', 'waiting']);
});

test("the register's export is a file of reports, in which only the new days count", async () => {
  const [a, b] = await agreed(2);
  await o.act(o.fr, `${a.path}/service-entry`, { date: '2027-01-20' });
  const exported = async (query: string) =>
    (await o.operator.get(`/exports/requests?${query}`)).bytes;
  const about = (answer) =>
    ok(answer).results.filter(({ request }) => [a.reference, b.reference].includes(request));
  for (const query of ['format=xlsx&language=fr', 'format=ods&language=es']) {
    expect(about(await preview(await exported(query)))).toMatchObject([
      { ...on(a), status: 'unchanged' },
    ]);
  }
  // The end of service is the last column.
  const filled = (await exported('format=csv'))
    .toString()
    .replace(new RegExp(`^${a.reference}.*`, 'm'), '$&2027-01-25');
  expect(about(await preview(filled))).toMatchObject([
    { status: 'unchanged' },
    { ...off(a), status: 'waiting' },
  ]);
});
