import { packagePath } from '../../src/platform/settings/package-root';
import { expectLiveCounts } from '../figures/live-count';
import { ok } from '../requests/desk';
import { startApp, type TestApp } from '../support/app';
import { runCli } from '../support/cli';
import { createDatabase } from '../support/postgres';
import { certificateOf, codesOf, verdictOn } from './border';

const fixture = (name) => packagePath('test', 'fixtures', 'first-release', name);
let app: TestApp;
let fr;

async function named(name) {
  const { items } = ok(await fr.get('/requests'));
  return items.find(({ station }) => station.name === name);
}

const verdictOf = async (name) => verdictOn(fr, (await named(name)).reference);
const verify = () => runCli(['verify'], { databaseUrl: app.databaseUrl });

beforeAll(async () => {
  const databaseUrl = await createDatabase({ empty: true });
  expect(await runCli(['restore', fixture('hard-cases.backup')], { databaseUrl })).toMatchObject({
    code: 0,
  });
  app = await startApp({ databaseUrl, now: '2150-02-21T09:00:00Z' });
  fr = await app.addUser();
});
afterAll(() => app.close());

test('every history and every row of the first release verifies, and so does its archive', async () => {
  expect(await verify()).toMatchObject({ code: 0 });
  expect(await runCli(['verify', fixture('archive.zip')])).toMatchObject({ code: 0 });
});

test('the closed requests of the first release are counted', () => expectLiveCounts(app, fr));

test.each(['deemed after a strike', 'expired unrecorded'])(
  'an outcome reached before the upgrade gets no hold: %s',
  async (name) => {
    const { reference, outcome } = await named(name);
    expect([outcome.on, await verdictOf(name)]).toEqual(['2020-03-16', ['cleared']]);
    expect(await certificateOf(fr, reference)).not.toMatch(/xpédition/);
  },
);

test('a line of the first release has one agreement in force, though it was dated backwards', async () => {
  expect([await verdictOf('line A'), await verdictOf('line C')]).toEqual([
    ['not-cleared'],
    ['cleared'],
  ]);
});

test('open requests keep their dates and need no dispatch, but for a reminder that was not delivered', async () => {
  const { items } = ok(await fr.get('/requests?status=reminded'));
  const standing = items.map(({ station, deadline, holds }) => [
    station.name,
    [deadline.lastDay, ...codesOf(holds)],
  ]);
  expect(Object.fromEntries(standing)).toEqual({
    plain: ['2150-03-16'],
    undelivered: ['2150-03-16', 'not-dispatched'],
    'withdrawal struck': ['2150-03-16', 'after-correction'],
    'consent struck': ['2150-03-16', 'after-correction'],
    'first consent struck': ['2150-03-16', 'after-correction'],
    'reminder corrected': ['2150-03-17'],
    'reminder brought forward': ['2150-03-16', 'after-correction'],
  });

  await app.setClock('2150-03-20T09:00:00Z');
  expect([await verdictOf('plain'), await verdictOf('undelivered')]).toEqual([
    ['cleared'],
    ['held', 'not-dispatched'],
  ]);
  const { reference } = await named('undelivered');
  ok(await fr.post('/bulk/dispatch', { requests: [reference], on: '2150-03-20', means: 'post' }));
  expect((await named('undelivered')).deadline.lastDay).toBe('2150-04-19');
  expect(await verify()).toMatchObject({ code: 0 });
});
