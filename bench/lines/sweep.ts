import type { BenchLine } from '../line';
import { inProcessOfItsOwn } from '../register/in-process-of-its-own';
import { prepareBacklog } from '../sweep/backlog';
import type { ContenderName, Round } from '../sweep/contender';

export const line: BenchLine = {
  what: 'deadlines due at once, against the better of batched pg-boss and batched Graphile Worker',
  target: { atLeast: 1.25 },
  async run(bench) {
    const count = bench.size(100_000);
    const backlog = await prepareBacklog(count);
    let peak = 0;
    const rate = (name: ContenderName) => async (): Promise<number> => {
      const round = await backlog.onCopy((url) =>
        inProcessOfItsOwn<Round>(require.resolve('../sweep/contender'), name, url),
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
  },
};
