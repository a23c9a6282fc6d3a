import { setTimeout } from 'node:timers/promises';
import { queryOnce } from '../../test/support/postgres';
import { startServer } from '../../test/support/server';
import { type BenchLine, median, millisecondsOf } from '../line';
import { type Backlog, DAY_OF_EXPIRY, prepareBacklog } from '../sweep/backlog';

// With fewer, compiling still shows in the idle p99, which flatters the ratio.
const WARM_UP_READS = 4000;
const IDLE_READS = 1500;
const PAUSE_MS = 2;

function p99(times: number[]): number {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)]!;
}

/** A real server with all its jobs, read by one client before the midnight and then through it. */
async function round(
  { token }: Backlog,
  databaseUrl: string,
): Promise<{ idle: number; busy: number }> {
  const ids = await queryOnce(databaseUrl, 'SELECT id FROM requests ORDER BY id LIMIT 5000');
  const server = await startServer(['--rate-limit', '0', '--log-level', 'error'], { databaseUrl });
  const client = server.client(token);
  let reads = 0;
  const readWhile = async (
    more: (count: number) => boolean,
    pauseMs = PAUSE_MS,
  ): Promise<number[]> => {
    const times: number[] = [];
    while (more(times.length)) {
      const path = `/requests/${ids[reads++ % ids.length].id}`;
      times.push(
        await millisecondsOf(async () => {
          if ((await client.get(path)).status !== 200)
            throw new Error(`${path} could not be read.`);
        }),
      );
      if (pauseMs > 0) await setTimeout(pauseMs);
    }
    return times;
  };
  try {
    await readWhile((count) => count < WARM_UP_READS, 0);
    const idle = await readWhile((count) => count < IDLE_READS);
    await client.put('/sandbox/clock', { now: DAY_OF_EXPIRY.toISOString() });
    let sweeping = true;
    const busy = readWhile(() => sweeping);
    const due =
      'SELECT FROM request_states WHERE expiry_due_at IS NOT NULL ORDER BY expiry_due_at DESC LIMIT 1';
    while ((await queryOnce(databaseUrl, due)).length > 0) await setTimeout(500);
    sweeping = false;
    return { idle: p99(idle), busy: p99(await busy) };
  } finally {
    await server.kill();
  }
}

export const line: BenchLine = {
  what: 'p99 of reading a request during the sweep, against idle',
  target: { atMost: 5 },
  async run(bench) {
    const backlog = await prepareBacklog(bench.size(100_000));
    const rounds = [];
    for (let count = 0; count < (bench.quick ? 1 : 3); count++)
      rounds.push(await backlog.onCopy((url) => round(backlog, url)));
    const [idle, busy] = [
      median(rounds.map((one) => one.idle)),
      median(rounds.map((one) => one.busy)),
    ];
    return {
      ratio: busy / idle,
      figures: { 'idle p99, ms': idle, 'p99 during the sweep, ms': busy },
    };
  },
};
