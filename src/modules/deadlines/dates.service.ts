import { Injectable } from '@nestjs/common';
import { type Day, endOf } from '../../domain/procedure/calendar';
import { Clock } from '../../platform/database/clock';
import { Database } from '../../platform/database/database';
import { Jobs } from '../../platform/jobs/jobs';
import { Problem } from '../../platform/problems/problem';
import { OccasionService } from '../agreement/occasion.service';
import type { ForecastDto } from './calculator.dto';
import { SWEEP_JOB } from './deadlines.job';
import { DeadlinesRepository } from './deadlines.repository';

/** The clock ticks on while it is being set, so a script that sets the same time twice is a little late. */
const STANDING_STILL_MS = 60_000;

/** The calculator, and a sandbox's clock. */
@Injectable()
export class DatesService {
  constructor(
    private readonly database: Database,
    private readonly deadlines: DeadlinesRepository,
    private readonly occasions: OccasionService,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
  ) {}

  async calculate(day: Day | undefined): Promise<ForecastDto> {
    const { lodgedOn, terms, endedOn, ...dates } = await this.occasions.forecast(day);
    const { holidays, ...counting } = terms;
    return {
      lodgedOn,
      terms: counting,
      ...dates,
      responseExpiresAt: endOf(dates.responseLastDay),
      agreementEndedOn: endedOn,
    };
  }

  /** Once a request exists the clock only goes forwards: what has expired must stay expired. */
  async moveClock(to: Date): Promise<{ now: string }> {
    await this.database.transaction(async () => {
      await this.clock.lock();
      const now = await this.clock.now();
      if (to >= now || !(await this.deadlines.anyRequestExists())) return this.clock.set(to);
      if (now.getTime() - to.getTime() <= STANDING_STILL_MS) return;
      const params = { now: now.toISOString() };
      const detail = `It is ${params.now} in this sandbox. Once a request exists, the clock only moves forwards.`;
      throw new Problem(409, 'clock-only-forwards', detail, { params });
    });
    this.jobs.hasten(SWEEP_JOB);
    return { now: (await this.clock.now()).toISOString() };
  }
}
