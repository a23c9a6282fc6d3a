import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../../platform/jobs/jobs';
import { DispatchService } from './dispatch.service';

/** Runs whatever `sweepSeconds` is: with the deadline job stopped, people are still told and warned. */
@Injectable()
export class DispatchJob implements Job {
  readonly name = 'dispatch';

  constructor(
    private readonly jobs: Jobs,
    private readonly dispatch: DispatchService,
  ) {}

  @Interval(500)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  run(stopping: AbortSignal): Promise<void> {
    return this.dispatch.emptyOutbox(stopping);
  }
}
