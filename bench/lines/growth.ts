import { HOLD_CODES, OPEN_STATUSES } from '../../src/domain/procedure/state';
import { startApp } from '../../test/support/app';
import { type BenchLine, millisecondsOf } from '../line';
import { CLOSED, OPEN, seed } from '../register/seed';

const CALLS_A_ROUND = 20;

/** The lists of the two home pages, which count a list only if it has more than one page. */
const STAFF_LISTS = {
  'about to be deemed': 'direction=incoming&status=reminded&sort=due',
  held: 'clearance=held&sort=oldest',
  mine: `handler=me&status=${OPEN_STATUSES}&sort=due`,
  'to answer': 'direction=incoming&status=awaiting-response,overdue&sort=due',
  'will be held': `hold=${HOLD_CODES}&status=${OPEN_STATUSES}&sort=due`,
  rectifications: 'awaiting=rectification&sort=oldest',
  'to remind': 'direction=outgoing&status=overdue&sort=due',
  consents: 'awaiting=consent&sort=due',
  questions: 'awaiting=answer&sort=due',
  outstanding: 'direction=outgoing&status=awaiting-response,reminded&sort=due',
};
const OPERATOR_LISTS = {
  reversed: 'reversed=true&superseded=false',
  held: 'clearance=held',
  cleared: 'clearance=cleared',
  'with conditions': 'clearance=cleared-with-conditions',
  waiting: `status=${OPEN_STATUSES}&sort=due`,
  refused: 'status=refused&superseded=false',
  withdrawn: 'status=withdrawn&superseded=false',
};

/** One name in 18 has it. */
const COMMON_WORD = 'hendaye';

/** An exact count has to read every match, so this one is shown but is no part of the ratio. */
const COUNT_OF_MATCHES = 'the matches of a common word, counted (not in the ratio)';

type Probes = Record<string, () => Promise<unknown>>;

async function register(total: number, open: number): Promise<Probes> {
  const app = await startApp();
  const cast = await app.addCast();
  await seed(app, cast, CLOSED, total - open);
  await seed(app, cast, OPEN, open);
  const some = await app.database.query<{ id: string; name: string }>(
    `SELECT id, station ->> 'name' AS name FROM requests ORDER BY id LIMIT ${CALLS_A_ROUND}`,
  );
  let turn = 0;
  const next = (): (typeof some)[number] => some[turn++ % some.length]!;
  const get = async (path: string, user = cast.fr): Promise<{ nextCursor?: string | null }> => {
    const answer = await user.get(path);
    if (answer.status !== 200) throw new Error(`${path}: ${answer.bytes}`);
    return answer.body;
  };
  const probes: Probes = {};
  for (const [home, lists, user] of [
    ['officer', STAFF_LISTS, cast.fr],
    ['operator', OPERATOR_LISTS, cast.frOperator],
  ] as const) {
    for (const [name, filters] of Object.entries(lists)) {
      const alone = home === 'officer' ? '&batched=false' : '';
      const list = (): ReturnType<typeof get> => get(`/sites?${filters}${alone}&limit=8`, user);
      probes[`${home}: ${name}`] = list;
      const batches = `/batches?${filters.replace('&sort=oldest', '')}&limit=8`;
      if (alone) probes[`${home}: ${name}, by batch`] = () => get(batches);
      if (!(await list()).nextCursor) continue;
      const counts = `/requests/counts?${filters.replace(/&sort=\w+/, '')}&upTo=1000`;
      probes[`${home}: ${name}, counted`] = () => get(counts, user);
    }
  }
  return {
    ...probes,
    'officer: letters to post': () => get('/letters'),
    'officer: awaiting dispatch': () => get('/requests?awaiting=dispatch'),
    'a page of the list': () => get('/requests'),
    'a page of sites': () => get('/sites?limit=20'),
    'the operators to filter by': () => get('/requests/operators'),
    'the counts by status': () => get('/requests/counts'),
    "an operator's counts by status": () => get('/requests/counts', cast.frOperator),
    'the figures': () => get('/figures?months=12'),
    'a search for a common word': () => get(`/requests?q=${COMMON_WORD}`),
    [COUNT_OF_MATCHES]: () => get(`/requests/counts?q=${COMMON_WORD}`),
    'a search for one name': () => get(`/requests?q=${next().name}`),
    'a detail': () => get(`/requests/${next().id}`),
    'an idle tick': () => app.runJob('deadlines'),
  };
}

export const line: BenchLine = {
  what: 'the worst everyday query at ten times the requests, with the same number open',
  target: { atMost: 1.5 },
  async run(bench) {
    const open = bench.size(5000);
    const [small, large] = [
      await register(bench.size(100_000), open),
      await register(bench.size(1_000_000), open),
    ];
    const time = (probe: Probes[string]) => async (): Promise<number> =>
      (await millisecondsOf(async () => {
        for (let call = 0; call < CALLS_A_ROUND; call++) await probe();
      })) / CALLS_A_ROUND;

    const figures: Record<string, string> = {};
    let ratio = 0;
    for (const name of Object.keys(small)) {
      const times = await bench.medians(
        { small: time(small[name]!), large: time(large[name]!) },
        9,
      );
      figures[name] = `${times.small.toFixed(2)} ms, then ${times.large.toFixed(2)} ms`;
      if (name !== COUNT_OF_MATCHES) ratio = Math.max(ratio, times.large / times.small);
    }
    return { ratio, figures };
  },
};
