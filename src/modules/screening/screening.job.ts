import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import { Settings } from '../../platform/settings/settings';
import { ScreeningsService } from './api/screenings.service';

export const SCREENING_JOB = 'screening';

/** Soon enough that a request has its margin by the time that someone opens the register. */
const EVERY_SECONDS = 3;

/** Screens requests after they are lodged, so that lodging never waits for it. */
@Injectable()
export class ScreeningJob implements Job {
  readonly name = SCREENING_JOB;

  constructor(
    private readonly screenings: ScreeningsService,
    private readonly jobs: Jobs,
    private readonly settings: Settings,
  ) {}

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this, Math.min(this.settings.sweepSeconds, EVERY_SECONDS));
  }

  run(stopping: AbortSignal): Promise<void> {
    return this.screenings.screenPending(stopping);
  }
}
