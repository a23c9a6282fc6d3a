import { setTimeout as rest } from 'node:timers/promises';
import { Injectable, Logger, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { Station } from '../../../domain/stations/station';
import { Clock } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import { Settings } from '../../../platform/settings/settings';
import type { Caller } from '../../accounts/caller';
import { ArrangementsService } from '../../agreement/arrangements/arrangements.service';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { loadCurves } from '../curves/load-curves';
import { ScreeningsRepository } from '../screenings.repository';
import type { Study } from '../study/study';
import { onThread, stopThreads } from '../threads/pool';
import type { PlanStudyDto } from './study.dto';

const BATCH_SIZE = 50;

/** A backlog takes a third of one core, and leaves the rest to acts and deadlines. */
const REST_TO_WORK = 2;
const LONGEST_REST_MS = 1000;

@Injectable()
export class ScreeningsService implements OnModuleInit, OnApplicationShutdown {
  private readonly logger = new Logger(ScreeningsService.name);

  constructor(
    private readonly database: Database,
    private readonly screenings: ScreeningsRepository,
    private readonly dossiers: DossiersRepository,
    private readonly arrangements: ArrangementsService,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  /** A table that cannot be used stops the start, rather than every screening after it. */
  onModuleInit(): void {
    if (this.settings.p1546Table) loadCurves(this.settings.p1546Table);
  }

  onApplicationShutdown(): Promise<void> {
    return stopThreads();
  }

  async ofPlan(caller: Caller, station: Station, withProfiles: boolean): Promise<PlanStudyDto> {
    const { country, frequencyMhz, serviceDate } = station;
    const today = await this.clock.today();
    const day = serviceDate > today ? serviceDate : today;
    const carrier = { country, frequencyMhz, day, operatorId: caller.operatorId };
    const [arrangements = []] = await this.arrangements.covering(caller, [carrier]);
    return { ...(await this.study(station, withProfiles)), arrangements };
  }

  /** The screening that the request keeps; made now if the job has not come to it. */
  async ofRequest(caller: Caller, name: string, withProfiles: boolean): Promise<Study> {
    const {
      id,
      particulars: { station },
    } = await this.dossiers.find(caller, name);
    const kept = await this.screenings.keptFor(id);
    const { remedies, profiles, patternLossDb, ...result } = await this.study(
      station,
      withProfiles,
    );
    if (!kept) await this.screenings.keep([id], [{ result }]);

    // Remedies and profiles are not kept. From another method or map they could contradict it.
    const isCurrent =
      !kept ||
      (kept.methodVersion === result.methodVersion && kept.dataVersion === result.dataVersion);
    return {
      ...(kept ?? result),
      remedies: isCurrent ? remedies : [],
      profiles: isCurrent ? profiles : [],
      patternLossDb,
    };
  }

  async screenPending(stopping: AbortSignal): Promise<void> {
    while (!stopping.aborted) {
      const start = performance.now();
      if ((await this.screenBatch()) < BATCH_SIZE) return;
      await rest(Math.min(REST_TO_WORK * (performance.now() - start), LONGEST_REST_MS));
    }
  }

  private screenBatch(): Promise<number> {
    return this.database.transaction(async () => {
      const pending = await this.screenings.claimPending(BATCH_SIZE);
      if (pending.length === 0) return 0;
      const ids = pending.map(({ id }) => id);
      const stations = pending.map(({ station }) => station);
      const outcomes = await onThread('screenEach', {
        stations,
        p1546Table: this.settings.p1546Table,
      });
      await this.screenings.keep(ids, outcomes);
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

  private study(station: Station, withProfiles: boolean): Promise<Study> {
    return onThread('studyOne', { station, withProfiles, p1546Table: this.settings.p1546Table });
  }
}
