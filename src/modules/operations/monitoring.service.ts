import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/database/clock';
import { Database } from '../../platform/database/database';
import { IS_READ_ONLY } from '../../platform/database/outage';
import { isReadOnly } from '../../platform/database/session';
import { secondsLeft } from '../../platform/seal/seal';
import { Settings } from '../../platform/settings/settings';
import { DeadlinesService } from '../deadlines/deadlines.service';
import { NoticesService } from '../notices/notices.service';

const PATIENCE_MS = 4000;

export type Reading = [name: string, help: string, value: number];

/** The database's answer, or nothing if it fails or hangs. */
function inTime<T>(answer: Promise<T>): Promise<T | undefined> {
  const timeout = sleep(PATIENCE_MS, undefined, { ref: false });
  return Promise.race([answer, timeout]).catch(() => undefined);
}

@Injectable()
export class MonitoringService {
  constructor(
    private readonly clock: Clock,
    private readonly database: Database,
    private readonly deadlines: DeadlinesService,
    private readonly notices: NoticesService,
    private readonly settings: Settings,
  ) {}

  /** Why no act could be recorded just now, or nothing if one could. */
  async obstacle(): Promise<string | undefined> {
    const answers = await inTime(Promise.all([isReadOnly(this.database), this.clock.now()]));
    if (!answers) return 'The database does not answer.';
    return answers[0] ? IS_READ_ONLY : undefined;
  }

  /** While PostgreSQL is away the backlogs are left out, since a zero would pass for good news. */
  async readings(): Promise<Reading[]> {
    const backlogs = (await this.obstacle()) ? undefined : await inTime(this.backlogs());
    const help = 'Whether PostgreSQL answers and takes writes.';
    return [['database_up', help, backlogs ? 1 : 0], ...(backlogs ?? []), ...this.sealLife()];
  }

  private sealLife(): Reading[] {
    const { seal } = this.settings;
    return seal
      ? [['seal_remaining_seconds', 'Time until the seal expires.', secondsLeft(seal)]]
      : [];
  }

  private async backlogs(): Promise<Reading[]> {
    const [due, now] = [await this.deadlines.oldestDue(), await this.clock.now()];
    const late = due && due < now ? (now.getTime() - due.getTime()) / 1000 : 0;
    const waiting = await this.notices.oldestUndeliveredSeconds();
    const failed = await this.notices.countFailedDeliveries();
    return [
      ['oldest_due_deadline_age_seconds', 'Age of the oldest expiry not yet recorded.', late],
      [
        'oldest_undelivered_notice_age_seconds',
        'Age of the oldest notice that is due and not delivered.',
        waiting,
      ],
      ['failed_deliveries', 'Mails and webhook calls that were given up.', failed],
    ];
  }
}
