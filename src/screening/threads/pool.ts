import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { packagePath } from '../../settings/package-root';
import { loadCurves } from '../propagation/load-curves';
import type * as worker from './worker';

/** Each thread holds its own index of the map, so more of them would cost more than they gain. */
export const THREADS = Math.min(2, availableParallelism());

let pool: Promise<Piscina> | undefined;

async function start(): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  return new Piscina({
    filename: packagePath('dist', 'src', 'screening', 'threads', 'worker.js'),
    minThreads: 0,
    maxThreads: THREADS,
    // Long enough to outlast a pause in someone's typing; an idle server then gets its memory back.
    idleTimeout: 30_000,
    resourceLimits: { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 128 },
  });
}

type Work = typeof worker;

export async function onThread<Name extends keyof Work>(
  name: Name,
  task: Parameters<Work[Name]>[0],
): Promise<ReturnType<Work[Name]>> {
  // Refused here, because a Problem thrown on a thread would come back as a plain Error.
  loadCurves(task.p1546Table);
  return (await (pool ??= start())).run(task, { name }) as Promise<ReturnType<Work[Name]>>;
}

/** Idle threads never keep a process alive. This is for a server that stops while they work. */
export async function stopThreads(): Promise<void> {
  const stopping = pool;
  pool = undefined;
  await (await stopping)?.close();
}
