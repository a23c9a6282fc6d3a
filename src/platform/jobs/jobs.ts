import { Injectable, Logger } from '@nestjs/common';
import { SchedulerRegistry } from '@nestjs/schedule';

export interface RepeatingJob {
  name: string;
  /** 0: never on a timer. */
  everySeconds: number;
  /** Long work returns between batches once `stopping` is aborted. */
  run(stopping: AbortSignal): Promise<unknown>;
}

interface Entry {
  job: RepeatingJob;
  running?: Promise<void>;
  wanted: boolean;
}

/**
 * Every background loop. Modules `add` theirs in `onModuleInit`; only a listening server calls
 * `start`, so commands and tests have no timers.
 */
@Injectable()
export class RepeatingJobs {
  private readonly logger = new Logger(RepeatingJobs.name);
  private readonly entries = new Map<string, Entry>();
  private readonly stopping = new AbortController();
  private started = false;

  constructor(private readonly scheduler: SchedulerRegistry) {}

  add(job: RepeatingJob): void {
    this.entries.set(job.name, { job, wanted: false });
  }

  /** Runs each job at once, to catch up, and then at its interval. */
  start(): void {
    this.started = true;
    for (const { job } of this.entries.values()) {
      if (job.everySeconds === 0) continue;
      const timer = setInterval(() => this.wake(job.name), job.everySeconds * 1000);
      this.scheduler.addInterval(job.name, timer);
      this.wake(job.name);
    }
  }

  /** Runs a job now, or again when its current run ends. Does nothing while timers are off. */
  wake(name: string): void {
    const entry = this.entries.get(name);
    if (!this.started || !entry || entry.job.everySeconds === 0) return;
    entry.wanted = true;
    entry.running ??= this.runWhileWanted(entry).finally(() => (entry.running = undefined));
  }

  /** One run, timers or not, whose failure is the caller's. */
  async runOnce(name: string): Promise<unknown> {
    const entry = this.entries.get(name);
    if (!entry) throw new Error(`There is no job named ${name}.`);
    return entry.job.run(this.stopping.signal);
  }

  /** Resolves when the runs in progress have ended. */
  async stop(): Promise<void> {
    this.started = false;
    this.stopping.abort();
    for (const name of this.scheduler.getIntervals()) this.scheduler.deleteInterval(name);
    await Promise.all([...this.entries.values()].map(({ running }) => running));
  }

  private async runWhileWanted(entry: Entry): Promise<void> {
    while (entry.wanted && this.started) {
      entry.wanted = false;
      try {
        await entry.job.run(this.stopping.signal);
      } catch (error) {
        this.logger.error({ msg: 'A job failed and will run again', job: entry.job.name, error });
      }
    }
  }
}
