import { ApiProperty, OmitType } from '@nestjs/swagger';
import { PageQuery } from '../../http/paging';
import { type Status, STATUSES } from '../../procedure/state';
import { IsQueryNumber } from '../../validation/decorators';
import { RequestFilters } from '../reading/request-filters';
import { AnInteger } from '../../http/properties';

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
