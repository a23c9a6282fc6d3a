import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { loadCurves } from '../curves/load-curves';
import type * as worker from './worker';

/** Each thread holds its own index of the map, so more of them would cost more than they gain. */
export const THREADS = Math.min(2, availableParallelism());

let pool: Promise<Piscina> | undefined;

type Work = typeof worker;

export async function onThread<Name extends keyof Work>(
  name: Name,
  task: Parameters<Work[Name]>[0],
): Promise<ReturnType<Work[Name]>> {
  // Refused here, because a Problem thrown on a thread would come back as a plain Error.
  loadCurves(task.p1546Table);
  pool ??= import('./start-pool.js').then(({ startPool }) => startPool(THREADS));
  return (await pool).run(task, { name }) as Promise<ReturnType<Work[Name]>>;
}

/** Ends the threads once they have done the tasks already given. A later task starts new ones. */
export async function stopThreads(): Promise<void> {
  const stopping = pool;
  pool = undefined;
  await (await stopping)?.close();
}
