import { readFileSync } from 'node:fs';

/** What a file in bench/lines exports as `line`. The file's name is the line's. */
export interface BenchLine {
  /** What the ratio compares. */
  what: string;
  target: { atLeast: number } | { atMost: number };
  /** Runs in a process of its own. Databases and servers come from test/support. */
  run(bench: Bench): Promise<Measurement>;
}

export interface Measurement {
  ratio: number;
  /** What the ratio was made of, by label with its unit: `{'ours, rows/s': 41000}`. */
  figures: Record<string, number | string>;
  /** The target's other conditions, such as `{'under 300 MB': true}`. */
  conditions?: Record<string, boolean>;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The most memory that a process has held, its threads included. It needs Linux. */
export function peakMegabytes({ pid }: { pid: number }): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024;
}

export class Bench {
  constructor(readonly quick: boolean) {}

  /** A tenth of the full size under `--quick`. */
  size(full: number): number {
    return this.quick ? Math.ceil(full / 10) : full;
  }

  /**
   * Each contender's median over the rounds. They take turns, in an order that rotates, so that a
   * busy moment or a warm cache favours none.
   */
  async medians<Name extends string>(
    contenders: Record<Name, (round: number) => number | Promise<number>>,
    rounds = this.quick ? 3 : 5,
  ): Promise<Record<Name, number>> {
    const entries = (Object.keys(contenders) as Name[]).map((name) => ({
      name,
      values: [] as number[],
    }));
    for (let round = 0; round < rounds; round++) {
      for (let turn = 0; turn < entries.length; turn++) {
        const { name, values } = entries[(round + turn) % entries.length]!;
        values.push(await contenders[name](round));
      }
    }
    const medians = entries.map(({ name, values }) => [name, median(values)]);
    return Object.fromEntries(medians);
  }
}
