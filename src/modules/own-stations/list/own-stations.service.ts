import { Injectable } from '@nestjs/common';
import { siteNameOf } from '../../../domain/stations/site';
import { Database } from '../../../platform/database/database';
import type { Page } from '../../../platform/http/paging';
import { Problem } from '../../../platform/problems/problem';
import type { Caller } from '../../accounts/caller';
import type {
  OwnFilters,
  OwnPositionsDto,
  OwnSiteDto,
  OwnSitesQuery,
  OwnSummaryDto,
} from './own-stations.dto';
import { OwnStationsRepository } from './own-stations.repository';

@Injectable()
export class OwnStationsService {
  constructor(
    private readonly database: Database,
    private readonly stations: OwnStationsRepository,
  ) {}

  async summary(caller: Caller): Promise<OwnSummaryDto> {
    return { list: await this.stations.summary(caller) };
  }

  async sites(caller: Caller, query: OwnSitesQuery): Promise<Page<OwnSiteDto>> {
    const { items, nextCursor } = await this.stations.sites(caller, query);
    const named = items.map((site) => ({
      ...site,
      name: siteNameOf(site.stations.map(({ name }) => name)),
    }));
    return { items: named, nextCursor };
  }

  async positions(caller: Caller, filters: OwnFilters): Promise<OwnPositionsDto> {
    const sites = await this.stations.positions(caller, filters);
    return { items: sites.map(({ names, ...site }) => ({ ...site, name: siteNameOf(names) })) };
  }

  /** `seenId` is the list that the caller believes to be there, if any. */
  clear({ administration }: Caller, seenId: string | undefined): Promise<void> {
    return this.database.transaction(async () => {
      await this.stations.lock(administration);
      if ((await this.stations.listOf(administration))?.id !== seenId) {
        const detail =
          'This call does not name the present list of your stations, which may have changed since you read it. Read it again, and give its id.';
        throw new Problem(409, 'own-list-changed', detail);
      }
      await this.stations.clear(administration);
    });
  }
}
