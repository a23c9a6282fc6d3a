import type { BenchLine } from '../line';
import { race } from '../sweep/race';

export const line: BenchLine = {
  what: 'deadlines due at once, against batched queues that lock each request and decide from its history',
  target: { atLeast: 1.25 },
  run: (bench) => race(bench, 'checked'),
};
