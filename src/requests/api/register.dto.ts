import { ApiProperty, OmitType } from '@nestjs/swagger';
import { PageQuery } from '../../http/paging';
import { type Status, STATUSES } from '../../procedure/state';
import { RequestFilters } from '../reading/request-filters';
import { AnInteger } from '../../http/properties';

export class CountsQuery extends OmitType(RequestFilters, ['sort']) {}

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
