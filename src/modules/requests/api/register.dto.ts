import { ApiProperty, OmitType } from '@nestjs/swagger';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import { PageQuery } from '../../../platform/http/paging';
import { AnInteger, OneOf, Shaped } from '../../../platform/http/properties';
import { IsQueryNumber } from '../../../platform/validation/decorators';
import { type Way, WAYS } from '../../agreement/occasion.service';
import { RequestFilters } from '../reading/request-filters';

export class CountsQuery extends OmitType(RequestFilters, ['sort']) {
  @IsQueryNumber(1, 1_000_000, {
    integer: true,
    optional: true,
    description: 'Counts only the newest, up to this total, which is faster in a large register.',
  })
  upTo?: number;
}

export class EventsQuery extends PageQuery {
  override limit = 200;
}

export class CountsDto {
  @AnInteger()
  total!: number;

  @ApiProperty({
    type: 'object',
    properties: Object.fromEntries(STATUSES.map((status) => [status, { type: 'integer' }])),
    required: [...STATUSES],
    selfRequired: true,
  })
  byStatus!: Record<Status, number>;
}

/** As many as the largest batch holds. */
export const MOST_REFERENCES = 50_000;

export class NamesDto {
  @Shaped([String]) items!: string[];
}

export class WayDto {
  @OneOf(COUNTRIES) to!: Country;
  @OneOf(WAYS, {
    description: 'With `none`, an officer sends each letter and records its dispatch.',
  })
  way!: Way;
}
