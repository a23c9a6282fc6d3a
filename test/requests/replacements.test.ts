import { MAILBOXES, type Office, openOffice } from '../notices/office';
import { fieldsOf, ok, spanishStation, typesOf } from './desk';

let o: Office;

beforeAll(async () => {
  o = await openOffice();
});
afterEach(() => o.reset());
afterAll(() => o.close());

const reason = 'The height was wrong.';
const read = async (id: string, user = o.fr) => ok(await user.get(`/requests/${id}`));
const mended = ({ station }) => ({ station: { ...station, effectiveHeightM: 77 }, reason });
const inBulk = (body: object, query = '') =>
  o.act(o.fr, `/bulk/replacement${query}`, { changes: { effectiveHeightM: 77 }, reason, ...body });
const codesOf = ({ results }) => results.map(({ problem }) => problem?.code ?? 'done');

test('one call withdraws a request and lodges it again, once, and says what changed', async () => {
  const old = await o.lodge();
  await o.moveTo('2027-01-24');
  const send = (query = '') =>
    o.fr.post(`${old.path}/replacement${query}`, mended(old), { 'idempotency-key': 'once' });
  ok(await send('?dryRun=true'));
  expect(await typesOf(o.fr, old)).toEqual(['lodged']);

  const { status, body: next } = await send();
  expect([status, ok(await send()).id]).toEqual([201, next.id]);
  expect(next).toMatchObject({ operator: 'Adour Mobile', deadline: { lastDay: '2027-02-23' } });
  expect(await read(old.id)).toMatchObject({ status: 'withdrawn', replacedBy: { id: next.id } });
  for (const user of [o.fr, o.es, o.operator]) {
    expect(ok(await user.get(`/requests/${next.id}/changes`))).toEqual({
      replaces: { id: old.id, reference: old.reference },
      changes: [{ field: 'effectiveHeightM', from: old.station.effectiveHeightM, to: 77 }],
    });
  }
  expect((await o.rival.get(`/requests/${next.id}/changes`)).status).toBe(404);
});

test('a request that cannot be lodged again is not withdrawn', async () => {
  const old = await o.lodge();
  const route = `${old.path}/replacement`;
  const codeOf = async (body, user = o.fr) => (await user.post(route, body)).body.code;

  expect(await codeOf({ reason, station: spanishStation })).toBe('not-your-station');
  expect(await codeOf({ reason, station: old.station })).toBe('nothing-changed');
  expect(await codeOf({ ...mended(old), ifVersion: 9 })).toBe('changed-since-read');
  expect(await codeOf(mended(old), o.es)).toBe('not-your-act');
  expect(fieldsOf(await o.fr.post(route, { ...mended(old), reason: null }))).toEqual([
    400,
    'reason',
  ]);
  for (const [changes, field] of [
    [{ effectiveHeightM: 1e9 }, 'changes.effectiveHeightM'],
    [{ country: 'ES' }, 'changes'],
    [{}, 'changes'],
  ] as const) {
    const answer = await o.fr.post('/bulk/replacement', { requests: [old.id], reason, changes });
    expect(fieldsOf(answer)).toEqual([400, field]);
  }
  const blank = await inBulk({ requests: [old.id], changes: { erpDbw: null } });
  expect(blank.results[0].problem.errors).toMatchObject([{ field: 'station.erpDbw' }]);
  expect(await typesOf(o.fr, old)).toEqual(['lodged']);
});

test('of two officers who mend a request at once, one is refused', async () => {
  const old = await o.lodge();
  const answers = await Promise.all(
    [o.fr, o.frAdmin].map((user) => user.post(`${old.path}/replacement`, mended(old))),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
});

test('in bulk the new requests form a batch, and an agreement stands until its replacement has one', async () => {
  const { batchId: batch, dossiers } = await o.lodgeBatch(3);
  const [open, agreed, asked] = dossiers.map(({ id }) => id);
  await o.act(o.es, `/requests/${agreed}/response`, { outcome: 'agreed' });
  const trial = await inBulk({ batch }, '?dryRun=true');
  const ifVersions = Object.fromEntries(trial.results.map(({ subject: s }) => [s.id, s.version]));
  await o.act(o.es, `/requests/${asked}/questions`, { text: 'Which height?' });

  const answer = await inBulk({ batch, ifVersions, name: 'Mended' });
  const [first, second] = answer.results;
  expect(codesOf(answer)).toEqual(['done', 'done', 'changed-since-read']);
  expect([first.replacement.withdrew, second.replacement.withdrew]).toEqual([true, false]);
  expect(ok(await o.es.get(`/batches/${answer.batchId}`))).toMatchObject({
    name: 'Mended',
    size: 2,
  });
  const number = (reference: string) => Number(reference.slice(8));
  expect(number(first.replacement.reference)).toBe(number(dossiers[2].particulars.reference) + 1);
  expect([
    await read(open),
    await read(agreed),
    await read(asked),
    await read(second.id),
  ]).toMatchObject([
    { status: 'withdrawn' },
    { clearance: 'cleared' },
    { status: 'awaiting-response' },
    { clearance: 'not-cleared' },
  ]);
  await o.act(o.es, `/requests/${second.id}/response`, { outcome: 'agreed' });
  expect(await read(agreed)).toMatchObject({ clearance: 'not-cleared', superseded: true });
});

test('a line that is mended again and again never forks', async () => {
  const line = [(await o.lodge()).id];
  for (const effectiveHeightM of [70, 71, 72]) {
    const answer = await inBulk({ requests: line, changes: { effectiveHeightM } });
    expect(codesOf(answer)).toEqual([...line.slice(1).map(() => 'already-replaced'), 'done']);
    expect(answer.batchId).toBeNull();
    line.push(answer.results.at(-1).id);
  }
  expect(codesOf(await inBulk({ requests: [line[0]] }))).toEqual(['already-replaced']);
});

test('a side by correspondence is sent both letters, and the new request waits for its own', async () => {
  await o.setSide('ES', { byCorrespondence: true });
  const { batchId: batch } = await o.lodgeBatch(2);
  await o.deliver();
  const [{ id, subject, effect }] = (await inBulk({ batch })).results;
  expect(effect.holds).toMatchObject([{ code: 'not-dispatched' }]);
  await o.deliver();

  expect(
    o
      .mailsTo(MAILBOXES.ES)
      .slice(1)
      .map(({ subject }) => subject),
  ).toEqual([
    expect.stringMatching(/Retirada/),
    expect.stringMatching(/Solicitud de coordinación|Solicitudes de coordinación/),
  ]);
  for (const one of [id, subject.id])
    expect(await read(one)).toMatchObject({ undispatched: [], holds: [] });
});

test('a letter that mends a request is recorded on its day, unless an outcome has come since', async () => {
  await o.setSide('ES', { byCorrespondence: true });
  const theirs = { onBehalfOf: 'ES', occurredOn: '2027-01-14' };
  const lodge = (azimuthDeg) =>
    o.act(o.fr, '/requests', { station: { ...spanishStation, azimuthDeg }, ...theirs });
  const [open, agreed] = [await lodge(10), await lodge(20)];
  await o.moveTo('2027-01-25');
  await o.act(o.fr, `/requests/${agreed.id}/response`, { outcome: 'agreed' });

  const answer = await inBulk({
    requests: [open.id, agreed.id],
    ...theirs,
    occurredOn: '2027-01-20',
  });
  expect(codesOf(answer)).toEqual(['done', 'closed-since']);
  expect((await read(open.id)).outcome).toMatchObject({ status: 'withdrawn', on: '2027-01-20' });
  expect(await read(answer.results[0].id)).toMatchObject({
    requester: 'ES',
    lodgedOn: '2027-01-20',
  });
});
