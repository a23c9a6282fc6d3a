import { startApp } from '../../test/support/app';
import { type BenchLine, millisecondsOf } from '../line';
import { CLOSED, OPEN, seed } from '../register/seed';

const CALLS_A_ROUND = 20;

/** The lists of the two home pages, which count a list only if it has more than one page. */
const STAFF_LISTS = {
  'about to be deemed': 'direction=incoming&status=reminded&sort=due',
  'to answer': 'direction=incoming&status=awaiting-response,overdue&sort=due',
  'to remind': 'direction=outgoing&status=overdue&sort=due',
  consents: 'awaiting=consent&sort=due',
  questions: 'awaiting=answer&sort=due',
};
const OPERATOR_LISTS = {
  reversed: 'reversed=true&superseded=false',
  cleared: 'status=agreed,deemed-positive&superseded=false',
  'with conditions': 'status=agreed-with-conditions&superseded=false',
  waiting: 'status=awaiting-response,overdue,reminded&superseded=false&sort=due',
  refused: 'status=refused&superseded=false',
  withdrawn: 'status=withdrawn&superseded=false',
};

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
  for (const [lists, user, limit] of [
    [STAFF_LISTS, cast.fr, 8],
    [OPERATOR_LISTS, cast.frOperator, 20],
  ] as const) {
    for (const [name, filters] of Object.entries(lists)) {
      const list = (): ReturnType<typeof get> => get(`/requests?${filters}&limit=${limit}`, user);
      probes[`home: ${name}`] = list;
      if (!(await list()).nextCursor) continue;
      const counts = `/requests/counts?${filters.replace('&sort=due', '')}&upTo=1000`;
      probes[`home: ${name}, counted`] = () => get(counts, user);
    }
  }
  return {
    ...probes,
    'a page of the list': () => get('/requests'),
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
      ratio = Math.max(ratio, times.large / times.small);
    }
    return { ratio, figures };
  },
};
