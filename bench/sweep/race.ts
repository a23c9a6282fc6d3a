import type { Bench, Measurement } from '../line';
import { inProcessOfItsOwn } from '../register/in-process-of-its-own';
import { prepareBacklog } from './backlog';
import type { ContenderName, Round } from './contender';
import type { Payload } from './peer-work';

/** The deadline job against the better of the two queues, each on its own copy of one backlog. */
export async function race(bench: Bench, payload: Payload): Promise<Measurement> {
  const count = bench.size(100_000);
  const backlog = await prepareBacklog(count);
  let peak = 0;
  const rate = (name: ContenderName) => async (): Promise<number> => {
    const round = await backlog.onCopy((url) =>
      inProcessOfItsOwn<Round>(require.resolve('./contender'), name, url, payload),
    );
    if (name === 'bidasoa') peak = Math.max(peak, round.peakMegabytes);
    return (count / round.milliseconds) * 1000;
  };
  const rates = await bench.medians(
    { ours: rate('bidasoa'), boss: rate('pgBoss'), graphile: rate('graphileWorker') },
    3,
  );
  return {
    ratio: rates.ours / Math.max(rates.boss, rates.graphile),
    figures: {
      deadlines: count,
      'Bidasoa, per second': rates.ours,
      'pg-boss, per second': rates.boss,
      'Graphile Worker, per second': rates.graphile,
      'peak memory of Bidasoa, MB': peak,
    },
    conditions: { 'under 300 MB': peak < 300 },
  };
}
