import { Injectable } from '@nestjs/common';
import { Settings } from '../../platform/settings/settings';
import type { Caller } from '../accounts/caller';
import { screenStations } from '../screening/threads/screen-stations';
import type { DraftSelectionDto } from './draft-input.dto';
import { requireOneKind } from './draft-rules';
import type { DraftScreeningsDto } from './draft.dto';
import { DraftsRepository } from './drafts.repository';

const SCREENING_MS = 10_000;

@Injectable()
export class DraftScreeningService {
  constructor(
    private readonly drafts: DraftsRepository,
    private readonly settings: Settings,
  ) {}

  async screen(caller: Caller, selection: DraftSelectionDto): Promise<DraftScreeningsDto> {
    requireOneKind(selection);
    const drafts = await this.drafts.waitingAmong(caller, selection);
    const screenings = await screenStations(
      drafts.map(({ station }) => station),
      { p1546Table: this.settings.p1546Table, signal: AbortSignal.timeout(SCREENING_MS) },
    );
    const items = screenings.map(({ coordinationRequired, marginDb, warnings }, index) => {
      const { id, station } = drafts[index]!;
      return { id, name: station.name, coordinationRequired, marginDb, warnings };
    });
    return { count: drafts.length, items };
  }
}
