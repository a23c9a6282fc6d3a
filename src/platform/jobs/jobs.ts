import { Injectable, Logger } from '@nestjs/common';

/** Background work. Its class also has a method on a schedule, which hands it to `Jobs.tick`. */
export interface Job {
  readonly name: string;
  /** Looks at what is due, and is safe on every instance at once. Long work stops between batches. */
  run(stopping: AbortSignal): Promise<unknown>;
}

/** Some jobs run twice a second, and would fill the log while PostgreSQL is away. */
const REPEAT_FAILURE_AFTER_MS = 600_000;

/** What @nestjs/schedule leaves to its user: no run overlaps the last, and a shutdown waits for them. */
@Injectable()
export class Jobs {
  private readonly logger = new Logger(Jobs.name);
  private readonly running = new Map<string, Promise<unknown>>();
  private readonly lastStarted = new Map<string, number>();
  private readonly failures = new Map<string, { text: string; loggedAt: number }>();
  private readonly stopping = new AbortController();
  private started = false;

  /** Called once the server listens. Until then, and in a command, a tick does nothing. */
  start(): void {
    this.started = true;
  }

  /** A decorator cannot read a setting, so a job whose pace is one gives it here. 0 is never. */
  async tick(job: Job, everySeconds?: number): Promise<void> {
    const { name } = job;
    const waitedSeconds = (performance.now() - (this.lastStarted.get(name) ?? -Infinity)) / 1000;
    const isDue = everySeconds !== 0 && Math.round(waitedSeconds) >= (everySeconds ?? 0);
    if (!this.started || !isDue || this.running.has(name)) return;
    this.lastStarted.set(name, performance.now());
    const run = job.run(this.stopping.signal).then(
      () => this.noteSuccess(name),
      (error: unknown) => this.noteFailure(name, error),
    );
    this.running.set(name, run);
    await run;
    this.running.delete(name);
  }

  /** Makes a job due at its next tick, whatever its pace. */
  hasten(name: string): void {
    this.lastStarted.delete(name);
  }

  /** Resolves when the runs in progress have ended. */
  async stop(): Promise<void> {
    this.started = false;
    this.stopping.abort();
    await Promise.all(this.running.values());
  }

  private noteSuccess(job: string): void {
    if (this.failures.delete(job)) this.logger.log({ msg: 'A job works again', job });
  }

  private noteFailure(job: string, error: unknown): void {
    const [last, text, now] = [this.failures.get(job), String(error), performance.now()];
    if (last?.text === text && now - last.loggedAt < REPEAT_FAILURE_AFTER_MS) return;
    this.failures.set(job, { text, loggedAt: now });
    this.logger.error({ msg: 'A job failed and will run again', job, error });
  }
}
