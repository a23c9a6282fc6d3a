import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Country } from '../../../domain/procedure/parties';
import { Clock } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import type { Caller } from '../../accounts/caller';
import { RankingRepository, type Ranks } from '../../requests/reading/ranking.repository';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { loadCurves } from '../../screening/curves/load-curves';
import type { Position } from '../../screening/geometry/plane';
import { onThread } from '../../screening/threads/pool';
import { assumptionsFor } from '../../screening/verdict/screen';
import { OwnStationsRepository } from '../list/own-stations.repository';
import { hasSameCodeGroup, intoSites, siteView } from './concerned-sites';
import type { ConcernedCountsDto, ConcernedDto } from './concerned.dto';
import { ConcernedRepository } from './concerned.repository';
import { countConcerned, isConcerned } from './count-concerned';
import { REACH_KM } from './reach';

/** Nothing here is stored, since an assignment can begin or end by the clock alone. */
@Injectable()
export class ConcernedService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly concerned: ConcernedRepository,
    private readonly stations: OwnStationsRepository,
    private readonly dossiers: DossiersRepository,
    private readonly ranking: RankingRepository,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    this.ranking.countWith(({ administration }, references, now) =>
      this.count(administration, references, now),
    );
  }

  async ofRequest(caller: Caller, name: string, limit: number): Promise<ConcernedDto> {
    const side = caller.administration;
    const { station } = (await this.dossiers.find(caller, name)).particulars;
    if (station.country === side)
      throw new Problem(
        403,
        'forbidden',
        'Only the affected Administration sees what a request concerns.',
      );
    const { found, listLoadedAt } = await this.withList(side, (now) =>
      this.concerned.candidates(side, station, now),
    );
    const concerned = found.filter((candidate) => isConcerned(station, candidate.station));
    const sites = intoSites(concerned);

    const { p1546Table } = this.settings;
    const positions = sites.map(({ at }): Position => [at.longitude, at.latitude]);
    const fields =
      sites.length > 0 ? await onThread('fieldsAt', { station, positions, p1546Table }) : [];
    const strongest = sites
      .map((site, index) => ({ ...site, ...fields[index]! }))
      .sort((a, b) => b.fieldDbuvm - a.fieldDbuvm || (a.id < b.id ? -1 : 1))
      .slice(0, limit);
    return {
      listLoadedAt,
      reachKm: REACH_KM,
      total: concerned.length,
      sites: sites.length,
      withSameCodeGroup: concerned.filter((one) => hasSameCodeGroup(station, one)).length,
      items: strongest.map((site) => siteView(station, site)),
      assumptions: assumptionsFor(station, loadCurves(p1546Table).source),
    };
  }

  async counts(
    { administration: side }: Caller,
    references: string[],
  ): Promise<ConcernedCountsDto> {
    const { found, listLoadedAt } = await this.withList(side, (now) =>
      this.count(side, references, now),
    );
    return { listLoadedAt, counts: found };
  }

  private async count(side: Country, references: string[], now: Date): Promise<Ranks> {
    const newcomers = await this.concerned.incoming(side, references);
    if (newcomers.length === 0) return {};
    const counts = await countConcerned(
      newcomers,
      await this.concerned.crowds(side, newcomers, now),
    );
    return Object.fromEntries(newcomers.map(({ reference }, index) => [reference, counts[index]!]));
  }

  /** In one snapshot, or a list that was cleared meanwhile would seem to have nothing concerned. */
  private withList<Found>(
    side: Country,
    find: (now: Date) => Promise<Found>,
  ): Promise<{ found: Found; listLoadedAt: Date | null }> {
    return this.database.transaction(async () => {
      const list = await this.stations.listOf(side);
      return { found: await find(await this.clock.now()), listLoadedAt: list?.loadedAt ?? null };
    }, 'REPEATABLE READ');
  }
}
