import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import { PruningService } from './pruning.service';

@Injectable()
export class PruneJob implements Job {
  readonly name = 'prune';

  constructor(
    private readonly jobs: Jobs,
    private readonly pruning: PruningService,
  ) {}

  @Interval(3_600_000)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  run(): Promise<void> {
    return this.pruning.prune();
  }
}
