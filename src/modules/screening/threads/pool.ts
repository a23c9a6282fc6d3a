import { availableParallelism } from 'node:os';
import { ThreadPool } from '../../../platform/threads/thread-pool';
import { loadCurves } from '../curves/load-curves';
import type * as worker from './worker';

/** Each thread holds its own index of the map, so more of them would cost more than they gain. */
export const THREADS = Math.min(2, availableParallelism());

// An idle thread stays long enough to outlast a pause in someone's typing.
const pool = new ThreadPool({ threads: THREADS, idleMs: 30_000, heapMb: 128 });

type Work = typeof worker;

export async function onThread<Name extends keyof Work>(
  name: Name,
  task: Parameters<Work[Name]>[0],
): Promise<ReturnType<Work[Name]>> {
  // Refused here, because a Problem thrown on a thread would come back as a plain Error.
  loadCurves(task.p1546Table);
  return pool.run({ file: 'modules/screening/threads/worker', name }, task);
}

export function stopThreads(): Promise<void> {
  return pool.stop();
}
