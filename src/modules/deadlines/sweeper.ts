import { Injectable, Logger } from '@nestjs/common';
import { Database } from '../../platform/database/database';
import { isOutage } from '../../platform/database/outage';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import type { Transaction } from '../../platform/database/sql';
import { Traffic } from '../../platform/jobs/traffic';
import type { Authority } from '../../domain/procedure/acts';
import { recordDue } from '../requests/writing/record-due';
import { lockRequests } from '../requests/storage/identify-requests';
import { Settings } from '../../platform/settings/settings';
import { automaticSenders } from './automatic-senders';
import { type Claim, claimExpiries, claimRemindersOf } from './claim-due';
import { Interval } from '@nestjs/schedule';

export const SWEEP_JOB = 'deadlines';

// Large batches side by side sweep fastest, but a call would wait behind each of them.
// Beyond 250, more of each batch outlives the young heap, and the sweep slows again.
const SMALL_BATCH = 50;
const LARGE_BATCH = 250;
const LANES = 3;

/** Processes one batch, and returns whether more may be due. */
type Step = (size: number) => Promise<boolean>;

export interface Sweep {
  /** The number of requests on which something was recorded. */
  recorded: number;
  /** The requests that could not be processed. Each is logged, and tried again at the next tick. */
  failed: string[];
}

/** The scheduled job. It looks at what is due, not at what happened since its last tick. */
@Injectable()
export class Sweeper implements Job {
  private readonly logger = new Logger(Sweeper.name);

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly jobs: Jobs,
    private readonly traffic: Traffic,
  ) {}

  readonly name = SWEEP_JOB;

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this, this.settings.sweepSeconds);
  }

  run(stopping: AbortSignal): Promise<Sweep> {
    return this.sweep(stopping);
  }

  async sweep(stopping?: AbortSignal): Promise<Sweep> {
    const sweep: Sweep = { recorded: 0, failed: [] };
    const senders = await automaticSenders(this.database, this.settings);
    for (const claim of [
      claimExpiries,
      ...senders.map(({ administration }) => claimRemindersOf(administration)),
    ]) {
      const step: Step = async (size) =>
        !stopping?.aborted && this.nextBatch(claim, size, senders, sweep);
      while (await step(SMALL_BATCH)) await this.hurryWhileQuiet(step);
    }
    if (sweep.recorded > 0)
      this.logger.log({ msg: 'Recorded what was due', requests: sweep.recorded });
    return sweep;
  }

  /** One batch is decided while PostgreSQL writes another. Acts keep half the pool. */
  private async hurryWhileQuiet(step: Step): Promise<void> {
    const lane = async (): Promise<void> => {
      while (this.traffic.isQuiet() && (await step(LARGE_BATCH)));
    };
    const length = Math.min(LANES, Math.floor(this.settings.poolSize / 2));
    const lanes = Array.from({ length }, lane);
    // A failure is reported only once no batch is left running.
    await Promise.allSettled(lanes);
    await Promise.all(lanes);
  }

  private async nextBatch(
    claim: Claim,
    size: number,
    senders: Authority[],
    sweep: Sweep,
  ): Promise<boolean> {
    let ids: string[] = [];
    try {
      await this.database.transaction(async (tx) => {
        ids = await claim(tx, size, sweep.failed);
        await recordAll(tx, ids, senders);
      });
      sweep.recorded += ids.length;
    } catch (error) {
      if (ids.length === 0 || isOutage(error)) throw error;
      for (const id of ids) await this.alone(id, senders, sweep);
    }
    return ids.length === size;
  }

  /** After a batch has failed: one bad request must not hold back the rest. */
  private async alone(id: string, senders: Authority[], sweep: Sweep): Promise<void> {
    try {
      await this.database.transaction(async (tx) => {
        await lockRequests(tx, [id]);
        await recordAll(tx, [id], senders);
      });
      sweep.recorded += 1;
    } catch (error) {
      if (isOutage(error)) throw error;
      if (sweep.failed.includes(id)) return;
      sweep.failed.push(id);
      this.logger.error({ msg: 'A due request could not be processed', requestId: id, error });
    }
  }
}

/** A row that is due although its events say otherwise would be claimed again for ever. */
async function recordAll(tx: Transaction, ids: string[], senders: Authority[]): Promise<void> {
  if (ids.length === 0) return;
  if ((await recordDue(tx, ids, senders)) < ids.length) {
    throw new Error('Its row is due but its events are not. Run `bidasoa verify`.');
  }
}
