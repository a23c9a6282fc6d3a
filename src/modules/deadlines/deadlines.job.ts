import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import { Settings } from '../../platform/settings/settings';
import { DeadlinesService, type Sweep } from './deadlines.service';

export const SWEEP_JOB = 'deadlines';

/**
 * The scheduled job. Every `--sweep-seconds` it records the periods that have expired: it offers or
 * sends the reminder after the first, and deems the request positive after the second.
 */
@Injectable()
export class DeadlinesJob implements Job {
  readonly name = SWEEP_JOB;

  constructor(
    private readonly deadlines: DeadlinesService,
    private readonly jobs: Jobs,
    private readonly settings: Settings,
  ) {}

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this, this.settings.sweepSeconds);
  }

  run(stopping: AbortSignal): Promise<Sweep> {
    return this.deadlines.sweep(stopping);
  }
}
