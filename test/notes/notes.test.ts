import { unzipSync } from 'fflate';
import { pdfText } from '../evidence/pdf-text';
import { ok } from '../requests/desk';
import { type Office, openOffice } from '../notices/office';
import { startServer } from '../support/server';

let o: Office;

beforeAll(async () => {
  o = await openOffice();
});
afterEach(() => o.reset());
afterAll(() => o.close());

const textsOf = async (user, path: string) =>
  ok(await user.get(`${path}/notes`)).items.map(({ text }) => text);

test('colleagues share notes on a request, a selection and a batch, newest first', async () => {
  const { batchId, dossiers } = await o.lodgeBatch(3);
  const [first, second, third] = dossiers.map(({ id }) => `/requests/${id}`);
  const batch = `/batches/${batchId}`;
  await o.act(o.es, `${batch}/notes`, { text: 'Batch' });
  await o.act(o.es, `${first}/notes`, { text: 'One' });
  const requests = [dossiers[0].id, dossiers[1].id, dossiers[1].particulars.reference];
  const note = await o.act(o.esAdmin, '/bulk/notes', { requests, text: 'Two' });

  expect(note).toMatchObject({ author: 'ES admin', requestCount: 2, batchId: null });
  expect(await textsOf(o.esAdmin, first)).toEqual(['Two', 'One', 'Batch']);
  expect(await textsOf(o.es, second)).toEqual(['Two', 'Batch']);
  expect(await textsOf(o.es, third)).toEqual(['Batch']);
  const { nextCursor } = ok(await o.es.get(`${batch}/notes?limit=2`));
  expect(ok(await o.es.get(`${batch}/notes?cursor=${nextCursor}`)).items).toMatchObject([
    { text: 'Batch', batchId },
  ]);
});

test('a note is stored once, deleted only by its author, and then leaves no copy', async () => {
  const { path } = await o.lodge();
  const send = () => o.fr.post(`${path}/notes`, { text: 'Zarzuela' }, { 'idempotency-key': 'a' });
  const { id } = ok(await send());
  expect(ok(await send()).id).toBe(id);
  expect(await tablesHolding('Zarzuela')).toEqual(['notes']);

  const statuses = [];
  for (const user of [o.es, o.operator, o.frAdmin, o.fr, o.fr])
    statuses.push((await user.delete(`/notes/${id}`)).status);
  expect(statuses).toEqual([404, 403, 403, 204, 404]);
  expect(await tablesHolding('Zarzuela')).toEqual([]);
});

test('a bad note is refused by its field, and nothing of it is kept', async () => {
  const { id, path } = await o.lodge();
  for (const [route, body, field] of [
    [`${path}/notes`, { text: ' ' }, 'text'],
    [`${path}/notes`, { text: 'x'.repeat(10_001) }, 'text'],
    [`${path}/notes`, { text: 'x', onBehalfOf: 'ES' }, 'onBehalfOf'],
    ['/bulk/notes', { text: 'x', requests: [id, 'FR-2027-999999'] }, 'requests.1'],
  ] as const)
    expect((await o.fr.post(route, body)).body).toMatchObject({ status: 400, errors: [{ field }] });
  expect((await o.fr.post(`/batches/${id}/notes`, { text: 'x' })).status).toBe(404);
  expect(await textsOf(o.fr, path)).toEqual([]);
});

async function everyTable(): Promise<[name: string, rows: string][]> {
  const tables = await o.app.database.query<{ name: string; rows: string }>(`
    SELECT tablename AS name, query_to_xml(
      format('SELECT t::text FROM %I t ORDER BY 1', tablename), true, false, '')::text AS rows
    FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1`);
  return tables.map(({ name, rows }) => [name, rows]);
}

async function tablesHolding(text: string) {
  return (await everyTable()).filter(([, rows]) => rows.includes(text)).map(([name]) => name);
}

test('a note changes nothing but the notes, and the side that joins later sees none', async () => {
  await o.setSide('ES', { byCorrespondence: true });
  const { batchId, dossiers } = await o.lodgeBatch(2);
  const [path, batch] = [`/requests/${dossiers[0].id}`, `/batches/${batchId}`];
  await o.deliver();
  await o.queue();
  const before = new Map(await everyTable());
  for (const route of [path, batch]) await o.act(o.fr, `${route}/notes`, { text: 'Txakoli' });
  await o.deliver();

  // Events, versions, counts, papers, mails and webhook calls are all made from the other tables.
  const changed = (await everyTable()).filter(([name, rows]) => rows !== before.get(name));
  expect(changed.map(([name]) => name)).toEqual(['noted_requests', 'notes']);

  await o.act(o.fr, '/bulk/response', { batch: batchId, outcome: 'agreed', onBehalfOf: 'ES' });
  await o.setSide('ES', { byCorrespondence: false });
  await o.deliver();
  for (const route of [path, batch]) {
    for (const user of [o.es, o.esAdmin]) expect(await textsOf(user, route)).toEqual([]);
    expect((await o.operator.get(`${route}/notes`)).status).toBe(403);
  }
  expect(await textsOf(o.frAdmin, path)).toEqual(['Txakoli', 'Txakoli']);
  expect(ok(await o.fr.get('/requests?q=Txakoli')).items).toEqual([]);

  const told = [JSON.stringify(o.smtp.mails)];
  for (const route of [path, `${path}/events`, batch, `${batch}/events`, '/inbox?grouped=true'])
    told.push(JSON.stringify(ok(await o.fr.get(route))));
  told.push(ok(await o.fr.get('/exports/requests?format=csv')));
  for (const route of ['certificate', 'letters/lodged'])
    told.push(pdfText((await o.fr.get(`${path}/${route}`)).bytes));
  for (const file of Object.values(unzipSync((await o.fr.get(`${path}/archive`)).bytes)))
    told.push(Buffer.from(file).toString());
  expect(told.filter((text) => text.includes('Txakoli'))).toEqual([]);
  expect(await tablesHolding('Txakoli')).toEqual(['notes']);
});

test('the log never holds a note, not even one that the database turns down', async () => {
  const { path } = await o.lodge();
  await o.app.database.query(`ALTER TABLE notes ADD CHECK (text <> 'Marmitako too')`);
  const server = await startServer(['--log-level', 'debug'], { databaseUrl: o.app.databaseUrl });
  const statuses = [];
  try {
    for (const text of ['Marmitako', 'Marmitako too'])
      statuses.push((await server.client(o.fr.token).post(`${path}/notes`, { text })).status);
  } finally {
    await server.stop();
  }
  expect(statuses).toEqual([201, 500]);
  expect(server.output.stderr).toContain('notes_text_check');
  expect(JSON.stringify(server.output)).not.toContain('Marmitako');
});
