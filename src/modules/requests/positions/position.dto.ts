import { ApiProperty, OmitType } from '@nestjs/swagger';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import { AFlag, AnInteger, ANumber, AText, OneOf, Shaped } from '../../../platform/http/properties';
import { IsQueryNumber } from '../../../platform/validation/decorators';
import { RequestFilters } from '../reading/request-filters';

const MOST_SITES = 5000;

export class PositionsQuery extends OmitType(RequestFilters, ['sort']) {
  @IsQueryNumber(1, MOST_SITES, {
    integer: true,
    optional: true,
    description: `The most sites to give, ${MOST_SITES} by default.`,
  })
  limit: number = MOST_SITES;
}

export class StandingDto {
  @OneOf(STATUSES) status!: Status;
  @OneOf(CLEARANCES) clearance!: Clearance;
  @AnInteger() count!: number;
}

export class SitePositionDto {
  @AText({ description: "Its requests' `siteId`." }) id!: string;
  @AText({ description: "What its stations' names have in common." }) name!: string;
  @AText({ nullable: true }) operator!: string | null;
  @ANumber() latitude!: number;
  @ANumber() longitude!: number;
  @AnInteger({ description: 'How many of its requests match the filters.' }) count!: number;

  @AText({ nullable: true, description: 'That of the request, if only one matches.' })
  reference!: string | null;

  @ApiProperty({
    type: 'array',
    items: { type: 'number', nullable: true },
    description: 'Each azimuth once. Null is an omnidirectional antenna.',
  })
  azimuthsDeg!: (number | null)[];

  @Shaped([StandingDto], { description: 'Its matching requests, by status and clearance.' })
  standings!: StandingDto[];
}

export class PositionsDto {
  @Shaped([SitePositionDto], { description: 'The site with the latest request comes first.' })
  items!: SitePositionDto[];

  @AFlag({ description: 'A limit was reached, so sites with only older requests may be missing.' })
  truncated!: boolean;
}
