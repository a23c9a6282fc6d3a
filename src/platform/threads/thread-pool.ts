import type { MessagePort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { packagePath } from '../settings/package-root';

export interface PoolLimits {
  threads: number;
  /** A thread that has had no task for this long ends, which gives its memory back. */
  idleMs: number;
  /** A task that needs more fails with `ERR_WORKER_OUT_OF_MEMORY`. */
  heapMb: number;
}

export interface Errand {
  /** A file's path in `src`, without its extension. */
  file: string;
  /** The function of that file which takes the task. */
  name: string;
  /** Ports that the task holds. */
  ports?: MessagePort[];
}

/** Worker threads that start when there is work, and take their tasks in the order given. */
export class ThreadPool {
  private pool?: Promise<Piscina>;

  constructor(private readonly limits: PoolLimits) {}

  /** The task and the result travel as copies, and a thrown `Problem` arrives as a plain Error. */
  async run<Result>({ file, name, ports }: Errand, task: unknown): Promise<Result> {
    const pool = await (this.pool ??= this.start());
    const filename = packagePath('dist', 'src', `${file}.js`);
    return pool.run(task, { filename, name, transferList: ports as never });
  }

  /** Ends the threads once they have done the tasks already given. A later task starts new ones. */
  async stop(): Promise<void> {
    const stopping = this.pool;
    this.pool = undefined;
    await (await stopping)?.close();
  }

  private async start(): Promise<Piscina> {
    const { Piscina } = (await import('piscina')).default;
    const { threads, idleMs, heapMb } = this.limits;
    return new Piscina({
      minThreads: 0,
      maxThreads: threads,
      idleTimeout: idleMs,
      resourceLimits: { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: heapMb },
    });
  }
}
