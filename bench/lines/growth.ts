import { startApp } from '../../test/support/app';
import { type BenchLine, millisecondsOf } from '../line';
import { CLOSED, OPEN, seed } from '../register/seed';

const CALLS_A_ROUND = 20;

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
  const get =
    (path: string | (() => string), user = cast.fr) =>
    async () => {
      const answer = await user.get(typeof path === 'string' ? path : path());
      if (answer.status !== 200) throw new Error(`${path}: ${answer.bytes}`);
    };
  return {
    'home: to answer': get(
      '/requests?direction=incoming&status=awaiting-response,overdue&sort=due&limit=10',
    ),
    'home: about to be deemed': get(
      '/requests?direction=incoming&status=reminded&sort=due&limit=10',
    ),
    'home: to remind': get('/requests?direction=outgoing&status=overdue&sort=due&limit=10'),
    'home: consents': get('/requests?awaiting=consent&sort=due&limit=10'),
    'home: questions': get('/requests?awaiting=answer&sort=due&limit=10'),
    'home: counts': get(
      '/requests/counts?direction=incoming&status=awaiting-response,overdue,reminded',
    ),
    "home: an operator's stations": get(
      '/requests?status=agreed,deemed-positive&superseded=false&limit=10',
      cast.frOperator,
    ),
    "home: an operator's count": get(
      '/requests/counts?status=agreed,deemed-positive&superseded=false&upTo=1000',
      cast.frOperator,
    ),
    "home: an operator's rare outcome": get(
      '/requests?status=withdrawn&superseded=false&limit=10',
      cast.frOperator,
    ),
    'a page of the list': get('/requests'),
    'a search for one name': get(() => `/requests?q=${next().name}`),
    'a detail': get(() => `/requests/${next().id}`),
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
