import type { INestApplicationContext } from '@nestjs/common';
import { addDays, type Day, middleOf } from '../domain/procedure/calendar';
import { COUNTRIES, type Country, neighbourOf } from '../domain/procedure/parties';
import type { Station } from '../domain/stations/station';
import type { Caller } from '../modules/accounts/caller';
import { DeadlinesRepository } from '../modules/deadlines/deadlines.repository';
import { HandlingService } from '../modules/requests/handling/handling.service';
import type { Dossier } from '../modules/requests/history/dossier';
import { DossiersRepository } from '../modules/requests/storage/dossiers.repository';
import { LodgingService } from '../modules/requests/writing/lodging.service';
import { RecordingService } from '../modules/requests/writing/recording.service';
import { Clock } from '../platform/database/clock';
import { Problem } from '../platform/problems/problem';
import { OPERATORS } from './accounts';
import { batchStations, STATIONS_ON_A_SITE } from './batches';
import { demoStation } from './stations';
import { BATCH_STORIES, type BatchStory, STORIES, type Story } from './stories';
import { TEXTS } from './texts';

/** So that the two sides do not do everything on the same day. */
const HEAD_START: Record<Country, number> = { FR: 0, ES: 1 };

/** More than the demo has. */
const ALL_REQUESTS = 10_000;

export type Staff = Record<Country, Record<'officer' | 'admin', Caller>>;

/** Requests that have been lodged, and make the same moves. */
interface Part extends Story {
  side: Country;
  ids: string[];
}

/** Turns the clock back, and plays the stories day by day. */
export class Play {
  private readonly parts: Part[] = [];

  constructor(
    private readonly app: INestApplicationContext,
    private readonly staff: Staff,
  ) {}

  async untilTheEveOf(today: Day): Promise<void> {
    const oldest =
      Math.max(...STORIES.map(({ age }) => age)) + Math.max(...Object.values(HEAD_START));
    for (let daysAgo = oldest; daysAgo > 0; daysAgo--) {
      const day = addDays(today, -daysAgo);
      await this.app.get(Clock).set(middleOf(day));
      const due = await this.app.get(DeadlinesRepository).claimExpired(ALL_REQUESTS, []);
      if (due.length > 0) await this.app.get(RecordingService).settle(due);
      for (const side of COUNTRIES) {
        for (const [index, { age, moves }] of STORIES.entries()) {
          if (age + HEAD_START[side] !== daysAgo) continue;
          const ids = await this.lodge(side, [demoStation(side, index, day)]);
          this.parts.push({ side, ids, moves, age: daysAgo });
        }
      }
      for (const batch of BATCH_STORIES)
        if (batch.age === daysAgo) await this.lodgeBatch(batch, day);
      for (const part of this.parts) await this.move(part, part.age - daysAgo, day);
    }
  }

  /** Each side's request that followed this story. */
  async referencesOf({ moves }: Story): Promise<Record<Country, string>> {
    const ids = this.parts.flatMap((part) => (part.moves === moves ? part.ids : []));
    const dossiers = await this.app.get(DossiersRepository).load(ids);
    return Object.fromEntries(
      dossiers.map(({ state, particulars }) => [state.requester, particulars.reference]),
    ) as Record<Country, string>;
  }

  private async lodge(side: Country, stations: Station[], batchName?: string): Promise<string[]> {
    const lodgings = stations.map((station) => ({ station, operator: OPERATORS[side] }));
    const { dossiers } = await this.app
      .get(LodgingService)
      .lodge(this.staff[side].officer, lodgings, { batchName });
    return dossiers.map(({ id }) => id);
  }

  private async lodgeBatch({ side, name, age, stages }: BatchStory, day: Day): Promise<void> {
    const all = await this.lodge(side, batchStations(side, day), name);
    for (const { sites, moves, handler } of stages) {
      const ids = all.splice(0, sites * STATIONS_ON_A_SITE);
      this.parts.push({ side, ids, moves, age });
      if (!handler) continue;
      for (const staff of Object.values(this.staff))
        await this.app
          .get(HandlingService)
          .set(staff.officer, { requests: ids, handler: staff[handler].userId });
    }
  }

  private async move(
    { side, ids, moves }: Part,
    daysAfterLodging: number,
    day: Day,
  ): Promise<void> {
    const move = moves[daysAfterLodging];
    if (!move) return;
    const by = move.by === 'requester' ? side : neighbourOf(side);
    const orders = ids.map((request) => ({
      request,
      act: ({ state }: Dossier) => move.act(state, TEXTS[by], day),
    }));
    const { results } = await this.app
      .get(RecordingService)
      .perform(this.staff[by].officer, orders, {});
    const refusal = results.find((result) => result instanceof Problem);
    if (refusal) throw refusal;
  }
}
