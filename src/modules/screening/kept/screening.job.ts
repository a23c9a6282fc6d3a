import { setTimeout as rest } from 'node:timers/promises';
import { Injectable, Logger } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { type Job, Jobs } from '../../../platform/jobs/jobs';
import { Settings } from '../../../platform/settings/settings';
import { onThread } from '../threads/pool';
import { claimPending, keepOutcomes } from './kept-screenings';
import { Interval } from '@nestjs/schedule';

export const SCREENING_JOB = 'screening';

/** Soon enough that a request has its margin by the time that someone opens the register. */
const EVERY_SECONDS = 3;
const BATCH_SIZE = 50;

/** A backlog takes a third of one core, and leaves the rest to acts and deadlines. */
const REST_TO_WORK = 2;
const LONGEST_REST_MS = 1000;

/** Screens requests after they are lodged, so that lodging never waits for it. */
@Injectable()
export class ScreeningJob implements Job {
  private readonly logger = new Logger(ScreeningJob.name);

  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly settings: Settings,
  ) {}

  readonly name = SCREENING_JOB;

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this, Math.min(this.settings.sweepSeconds, EVERY_SECONDS));
  }

  async run(stopping: AbortSignal): Promise<void> {
    while (!stopping.aborted) {
      const start = performance.now();
      if ((await this.screenBatch()) < BATCH_SIZE) return;
      await rest(Math.min(REST_TO_WORK * (performance.now() - start), LONGEST_REST_MS));
    }
  }

  private screenBatch(): Promise<number> {
    return this.database.transaction(async (tx) => {
      const pending = await claimPending(tx, BATCH_SIZE);
      if (pending.length === 0) return 0;
      const ids = pending.map(({ id }) => id);
      const stations = pending.map(({ station }) => station);
      const outcomes = await onThread('screenEach', {
        stations,
        p1546Table: this.settings.p1546Table,
      });
      await keepOutcomes(tx, ids, outcomes);
      outcomes.forEach((outcome, index) => {
        if ('result' in outcome) return;
        this.logger.error({
          msg: 'A request could not be screened',
          requestId: ids[index],
          ...outcome,
        });
      });
      return pending.length;
    });
  }
}
