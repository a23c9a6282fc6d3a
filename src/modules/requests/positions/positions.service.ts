import { Injectable } from '@nestjs/common';
import { siteNameOf } from '../../../domain/stations/site';
import { Clock } from '../../../platform/database/clock';
import type { Caller } from '../../accounts/caller';
import type { PositionsDto, PositionsQuery, SitePositionDto } from './position.dto';
import { type PlacedSite, PositionsRepository } from './positions.repository';

function positionOf({ names, reference, ...site }: PlacedSite): SitePositionDto {
  return { ...site, name: siteNameOf(names), reference: site.count === 1 ? reference : null };
}

@Injectable()
export class PositionsService {
  constructor(
    private readonly positions: PositionsRepository,
    private readonly clock: Clock,
  ) {}

  async list(caller: Caller, { limit, ...filters }: PositionsQuery): Promise<PositionsDto> {
    const now = await this.clock.now();
    const { ids, truncated } = await this.positions.latestSites(caller, filters, limit, now);
    const sites = await this.positions.place(caller, filters, ids, now);
    return { items: sites.map(positionOf), truncated };
  }
}
