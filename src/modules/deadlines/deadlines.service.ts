import { Injectable, Logger } from '@nestjs/common';
import type { Authority } from '../../domain/procedure/acts';
import { dayOf } from '../../domain/procedure/calendar';
import { lettersToPost } from '../../domain/procedure/dispatch';
import { COUNTRIES, neighbourOf } from '../../domain/procedure/parties';
import { Database } from '../../platform/database/database';
import { isOutage } from '../../platform/database/outage';
import { Traffic } from '../../platform/jobs/traffic';
import { Settings } from '../../platform/settings/settings';
import { AdministrationsService } from '../accounts/administrations/administrations.service';
import { OccasionService } from '../agreement/occasion.service';
import { DossiersRepository } from '../requests/storage/dossiers.repository';
import { RecordingService } from '../requests/writing/recording.service';
import { DeadlinesRepository } from './deadlines.repository';

// A backlog is swept fastest in large batches side by side, but a user's call would wait behind
// each of them. So while users are calling, it is swept in small batches, one at a time.
const SMALL_BATCH = 50;
const LARGE_BATCH = 750;
const LANES = 3;

export interface Sweep {
  /** The number of requests on which something was recorded. */
  recorded: number;
  /** The requests that could not be processed. Each is logged, and tried again at the next tick. */
  failed: string[];
}

/** Locks up to `size` due requests, and gives their ids. */
type Claim = (size: number) => Promise<string[]>;

@Injectable()
export class DeadlinesService {
  private readonly logger = new Logger(DeadlinesService.name);

  constructor(
    private readonly database: Database,
    private readonly deadlines: DeadlinesRepository,
    private readonly dossiers: DossiersRepository,
    private readonly recording: RecordingService,
    private readonly administrations: AdministrationsService,
    private readonly occasions: OccasionService,
    private readonly settings: Settings,
    private readonly traffic: Traffic,
  ) {}

  /** Records all that is due, however long ago it fell due. */
  async sweep(stopping?: AbortSignal): Promise<Sweep> {
    const sweep: Sweep = { recorded: 0, failed: [] };
    const senders = await this.automaticSenders();
    const claims: Claim[] = [
      (size) => this.deadlines.claimExpired(size, sweep.failed),
      ...senders.map(
        ({ administration }): Claim =>
          (size) =>
            this.deadlines.claimRemindable(administration, size, sweep.failed),
      ),
    ];
    for (const claim of claims) {
      const moreAfter = async (size: number): Promise<boolean> =>
        !stopping?.aborted && (await this.sweepBatch(() => claim(size), senders, sweep)) === size;
      while (await moreAfter(SMALL_BATCH)) await this.hurryWhileQuiet(() => moreAfter(LARGE_BATCH));
    }
    if (sweep.recorded > 0)
      this.logger.log({ msg: 'Recorded what was due', requests: sweep.recorded });
    return sweep;
  }

  async dispatchByRegister(stopping: AbortSignal): Promise<void> {
    const dispatchBatch = async (): Promise<number> => {
      const { ways, now } = await this.occasions.read();
      const senders = COUNTRIES.filter((side) => ways[neighbourOf(side)] === 'register');
      const ids = await this.deadlines.claimUndispatched(senders, now, LARGE_BATCH);
      if (ids.length === 0) return 0;
      await this.recording.recordDispatches(ids, ({ events, state }, at) => {
        const act = lettersToPost(events, state).find((one) =>
          senders.includes(one.administration!),
        );
        return act && { act, dispatch: { on: dayOf(at), means: 'register' }, attachments: [] };
      });
      return ids.length;
    };
    while (!stopping.aborted && (await this.database.transaction(dispatchBatch)) === LARGE_BATCH);
  }

  /** One in the past shows that the job is behind. */
  oldestDue(): Promise<Date | null> {
    return this.deadlines.oldestDue();
  }

  /** The Administrations in whose name the job sends reminders. It sends none that it could not dispatch. */
  private async automaticSenders(): Promise<Authority[]> {
    const sides = Object.values(await this.administrations.all());
    const asked = sides.filter(
      ({ autoRemind, byCorrespondence }) => autoRemind && !byCorrespondence,
    );
    if (asked.length === 0) return [];
    const { ways } = await this.occasions.read();
    return asked.flatMap(({ code: administration }) => {
      const way = ways[neighbourOf(administration)];
      const inRegister = way === 'register';
      return way === 'none'
        ? []
        : { administration, recordedBy: null, occurredOn: null, inRegister };
    });
  }

  /** One transaction. If it fails, each request gets its own, so that a bad one holds back no other. */
  private async sweepBatch(
    claim: () => Promise<string[]>,
    senders: Authority[],
    sweep: Sweep,
  ): Promise<number> {
    let ids: string[] = [];
    try {
      await this.database.transaction(async () => {
        ids = await claim();
        // A row that is due although its events say otherwise would be claimed again for ever.
        if (ids.length > 0 && (await this.recording.recordDue(ids, senders)) < ids.length)
          throw new Error('Its row is due but its events are not. Run `bidasoa verify`.');
      });
      sweep.recorded += ids.length;
    } catch (error) {
      if (ids.length === 0 || isOutage(error)) throw error;
      if (ids.length > 1) {
        for (const id of ids)
          await this.sweepBatch(() => this.dossiers.lock([id]).then(() => [id]), senders, sweep);
      } else if (!sweep.failed.includes(ids[0]!)) {
        sweep.failed.push(ids[0]!);
        this.logger.error({
          msg: 'A due request could not be processed',
          requestId: ids[0],
          error,
        });
      }
    }
    return ids.length;
  }

  /** One batch is decided while PostgreSQL writes another. Acts keep half the pool. */
  private async hurryWhileQuiet(moreAfterBatch: () => Promise<boolean>): Promise<void> {
    const length = Math.min(LANES, Math.floor(this.settings.poolSize / 2));
    const lanes = Array.from({ length }, async () => {
      while (this.traffic.isQuiet() && (await moreAfterBatch()));
    });
    // A failure is reported only once no batch is left running.
    await Promise.allSettled(lanes);
    await Promise.all(lanes);
  }
}
