import PgBoss from 'pg-boss';
import { createDatabase } from '../support/postgres';

// These show why delivery has a queue of its own. If a later pg-boss fails them, try it again.

let boss: PgBoss;

beforeAll(async () => {
  const connectionString = await createDatabase({ empty: true });
  boss = await new PgBoss({ connectionString, supervise: false, schedule: false }).start();
});
afterAll(() => boss.stop({ graceful: false }));

const take = async (queue: string, batchSize = 1) => boss.fetch<object>(queue, { batchSize });

test.each([1, 10])(
  'with a key for each receiver, pg-boss lets a busy receiver hold up the others (batches of %i)',
  async (batchSize) => {
    const name = `shared-${batchSize}`;
    await boss.createQueue(name, { name, policy: 'singleton' });
    await boss.send(name, { mail: 1 }, { singletonKey: 'slow' });
    expect(await take(name, batchSize)).toHaveLength(1);
    await boss.send(name, { mail: 2 }, { singletonKey: 'slow' });
    await boss.send(name, { mail: 3 }, { singletonKey: 'quick' });

    expect(await take(name, batchSize)).toEqual([]);
  },
);

test('with a queue for each receiver, pg-boss lets a mail overtake one that waits for a retry', async () => {
  await boss.createQueue('own', { name: 'own', policy: 'singleton' });
  for (const mail of [1, 2]) await boss.send('own', { mail }, { retryLimit: 5, retryDelay: 600 });
  const [first] = await take('own');
  await boss.fail('own', first.id);

  expect(await take('own')).toMatchObject([{ data: { mail: 2 } }]);
});
