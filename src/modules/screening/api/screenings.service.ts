import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '../../accounts/caller';
import { arrangementsCovering } from '../../agreement/arrangements/covering';
import { legalNow } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import { dayOf } from '../../../domain/procedure/calendar';
import { findRequestId } from '../../requests/reading/find-request';
import { Settings } from '../../../platform/settings/settings';
import type { Station } from '../../../domain/stations/station';
import { keepOutcomes, readScreening } from '../kept/kept-screenings';
import { loadCurves } from '../curves/load-curves';
import type { Study } from '../study/study';
import { onThread, stopThreads } from '../threads/pool';
import type { PlanStudyDto } from './study.dto';

@Injectable()
export class ScreeningsService implements OnModuleInit, OnApplicationShutdown {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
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
    const today = dayOf(await legalNow(this.database));
    const day = serviceDate > today ? serviceDate : today;
    const carrier = { country, frequencyMhz, day, operatorId: caller.operatorId };
    const arrangements = await arrangementsCovering(this.database, carrier, caller);
    return { ...(await this.study(station, withProfiles)), arrangements };
  }

  /** The screening that the request keeps; made now if the job has not come to it. */
  async ofRequest(caller: Caller, name: string, withProfiles: boolean): Promise<Study> {
    const id = await findRequestId(this.database, caller, name);
    const { station, result: kept } = await readScreening(this.database, id);
    const { remedies, profiles, patternLossDb, ...result } = await this.study(
      station,
      withProfiles,
    );
    if (!kept) await keepOutcomes(this.database, [id], [{ result }]);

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

  private study(station: Station, withProfiles: boolean): Promise<Study> {
    return onThread('studyOne', { station, withProfiles, p1546Table: this.settings.p1546Table });
  }
}
