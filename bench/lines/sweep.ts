import type { BenchLine } from '../line';
import { race } from '../sweep/race';

export const line: BenchLine = {
  what: 'deadlines due at once, against batched queues that trust their payload',
  target: { atLeast: 0.7 },
  run: (bench) => race(bench, 'trusted'),
};
