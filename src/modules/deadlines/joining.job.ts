import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import { DeadlinesService } from './deadlines.service';

/** When a side joins the register, the letters that were still waiting for it reach it there. */
@Injectable()
export class JoiningJob implements Job {
  readonly name = 'joining';

  constructor(
    private readonly deadlines: DeadlinesService,
    private readonly jobs: Jobs,
  ) {}

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  run(stopping: AbortSignal): Promise<void> {
    return this.deadlines.dispatchByRegister(stopping);
  }
}
