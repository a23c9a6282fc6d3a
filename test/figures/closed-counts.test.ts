import { RecordingService } from '../../src/modules/requests/writing/recording.service';
import { openStage, type Stage } from '../evidence/stage';
import { expectLiveCounts } from './live-count';

const ES = { onBehalfOf: 'ES' };
const OWN = { operator: 'Adour Mobile' };
let s: Stage;

beforeAll(async () => void (s = await openStage()));
afterAll(() => s.app.close());

async function expectAllLive() {
  for (const user of [s.fr, s.frOperator]) {
    await expectLiveCounts(s.app, user);
    await expectLiveCounts(s.app, user, '2027-01-14');
  }
}

test('the counts follow responses, strikings out, rectifications and silence, with or without the job', async () => {
  const [struck, rectified] = [await s.lodge({}, OWN), await s.lodge({}, OWN)];
  await s.on('2027-01-20');
  const [late, withdrawn] = [await s.lodge({}, OWN), await s.lodge()];
  await s.act(s.es, rectified, 'response', { outcome: 'agreed' });
  await s.act(s.fr, withdrawn, 'withdrawal', { reason: 'Dropped.' });
  await s.lodgeUnanswered({}, OWN);
  await s.act(s.es, late, 'response', { outcome: 'refused', text: 'Too close.' });
  await expectAllLive();
  await s.app.runJob('deadlines');
  await expectAllLive();

  const proposal = { outcome: 'refused', text: 'It jams Irun.', reason: 'Measured again.' };
  const { rectifications } = await s.act(s.es, rectified, 'rectifications', proposal);
  await s.act(s.fr, rectified, `rectifications/${rectifications[0].id}/accept`);
  await expectAllLive();

  await s.setSpainAbsent(true);
  await s.act(s.fr, struck, 'response', { outcome: 'agreed', ...ES });
  await expectAllLive();
  const { items } = (await s.fr.get(`/requests/${struck}/events`)).body;
  const { sequence } = items.find(({ type }) => type === 'responded');
  await s.act(s.fr, struck, `events/${sequence}/strike-out`, { reason: 'Wrong request' });
  await s.setSpainAbsent(false);
  await expectAllLive();
  expect((await s.fr.get('/requests/counts')).body).toMatchObject({
    total: 5,
    byStatus: { agreed: 0, refused: 2, overdue: 1, withdrawn: 1, 'deemed-positive': 1 },
  });
});

test('an act does not wait for another that changes the same count, and the next merges their rows', async () => {
  await s.on('2027-05-03');
  const [first, slow, quick, last] = [
    await s.lodge(),
    await s.lodge(),
    await s.lodge(),
    await s.lodge(),
  ];
  const agree = (reference: string) => s.act(s.es, reference, 'response', { outcome: 'agreed' });
  const rows = () =>
    s.app.database.query(`SELECT count FROM closed_counts WHERE month = '2027-05-01' ORDER BY 1`);
  await agree(first);

  await s.app.database.transaction(async () => {
    const act = { name: 'respond', outcome: 'agreed', text: null } as const;
    await s.app.get(RecordingService).perform(s.es.caller, [{ request: slow, act }], {});
    // This call is answered on another connection, while the transaction is still open.
    await agree(quick);
  });
  expect(await rows()).toEqual([{ count: 1 }, { count: 2 }]);
  await agree(last);
  expect(await rows()).toEqual([{ count: 4 }]);
  await expectLiveCounts(s.app, s.fr);
});
