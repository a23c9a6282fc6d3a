import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../../platform/jobs/jobs';
import { Settings } from '../../../platform/settings/settings';
import { CheckpointsService } from './checkpoints.service';

export const CHECKPOINT_JOB = 'checkpoint';

@Injectable()
export class CheckpointJob implements Job {
  readonly name = CHECKPOINT_JOB;

  constructor(
    private readonly checkpoints: CheckpointsService,
    private readonly jobs: Jobs,
    private readonly settings: Settings,
  ) {}

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this, this.settings.sweepSeconds);
  }

  run(): Promise<void> {
    return this.checkpoints.signIfDue();
  }
}
