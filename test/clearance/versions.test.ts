import { ok } from '../requests/desk';
import { AGREED, type Border, ES, openBorder, REFUSED, refusalOf } from './border';

let b: Border;
beforeAll(async () => void (b = await openBorder()));
beforeEach(() => b.begin());
afterAll(() => b.close());

const bulk = (route, body) => b.act(b.fr, `/bulk/${route}`, body);

test('an act that names a version is refused after any act but a comment', async () => {
  const request = await b.lodge();
  const ifVersion = request.version;
  expect((await b.do(request, 'comments', { text: 'Noted', ifVersion })).version).toBe(ifVersion);
  await b.dayPasses('2027-02-14');
  expect((await b.do(request, 'questions', { ...ES, text: 'Height?', ifVersion })).version).toBe(
    ifVersion + 1,
  );
  for (const [route, body] of [
    ['reminder', {}],
    ['events/1/dispatch', { on: '2027-02-14', means: 'post' }],
    ['events/2/strike-out', { reason: 'Typo' }],
    ['events/2/correction', { reason: 'Typo', act: { text: 'Seen' } }],
  ]) {
    expect(refusalOf(await b.fr.post(`${request.path}/${route}`, { ...body, ifVersion }))).toEqual([
      409,
      'changed-since-read',
    ]);
  }
});

test('a dry run gives each date, and a proposal that is swapped after it is not accepted', async () => {
  const [april, december] = [await b.lodge(), await b.lodge()];
  const propose = (request, until) =>
    b.do(request, 'extensions', { ...ES, until, reason: 'Study' });
  const { extensions } = await propose(april, '2027-04-20');
  await propose(december, '2027-12-31');
  const requests = [april.id, december.reference];
  const { results } = await bulk('extensions/accept?dryRun=true', { requests });
  expect(results.map(({ effect }) => effect.data.until)).toEqual(['2027-04-20', '2027-12-31']);

  await b.do(april, `extensions/${extensions[0].id}/retract`, ES);
  await propose(april, '2028-12-31');
  const ifVersions = Object.fromEntries(
    results.map(({ subject }) => [subject.reference, subject.version]),
  );
  const done = await bulk('extensions/accept', { requests, ifVersions });
  expect(done.results.map(({ problem }) => problem?.code)).toEqual([
    'changed-since-read',
    undefined,
  ]);
  expect((await b.read(april)).deadline.lastDay).toBe('2027-02-13');
});

test.each([{ 'FR-2027-999999': 1 }, { 'FR-2027-000001': '1' }, [1], { '\u0000': 1 }])(
  'versions that could guard nothing are refused: %j',
  async (ifVersions) => {
    const { id } = await b.lodge();
    const { status, body } = await b.fr.post('/bulk/withdrawal', {
      requests: [id],
      reason: 'No',
      ifVersions,
    });
    expect([status, body.errors[0].field]).toEqual([400, expect.stringMatching(/^ifVersions/)]);
  },
);

test('a batch is dispatched, corrected, confirmed and rectified in one call each', async () => {
  const { batchId: batch } = await b.lodgeBatch(3);
  const clearances = async (route, body) =>
    (await bulk(route, { batch, ...body })).results.map(
      ({ effect, problem }) => effect?.clearance ?? problem.code,
    );
  const all = (value) => [value, value, value];
  await bulk('dispatch', { batch, on: '2027-01-14', means: 'post' });
  expect(await clearances('dispatch', { on: '2027-01-14', means: 'post' })).toEqual(
    all('nothing-to-dispatch'),
  );
  await b.moveTo('2027-02-14');
  await bulk('reminder', { batch });
  await bulk('dispatch', { batch, on: '2027-02-14', means: 'post', type: 'reminder-sent' });
  expect(await clearances('response', { ...ES, ...AGREED })).toEqual(all('cleared'));
  await b.moveTo('2027-04-01');
  expect(
    await clearances('correction', { type: 'responded', reason: 'Misread', act: REFUSED }),
  ).toEqual(all('not-cleared'));
  expect(await clearances('strike-out', { type: 'responded', reason: 'Another batch' })).toEqual(
    all('held'),
  );
  expect(await clearances('confirmation', { reason: 'Checked' })).toEqual(all('cleared'));
  expect(await clearances('service-entry', { date: '2027-04-01' })).toEqual(all('cleared'));
  await bulk('rectifications', {
    batch,
    outcome: 'agreed-with-conditions',
    text: 'Tilt',
    reason: 'Met',
  });
  expect(await clearances('rectifications/accept', ES)).toEqual(all('cleared-with-conditions'));
  expect(
    ok(await b.fr.get(`/requests/counts?batch=${batch}&clearance=cleared-with-conditions`)).total,
  ).toBe(3);
});
