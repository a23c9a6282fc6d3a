import { IntersectionType, OmitType, PickType } from '@nestjs/swagger';
import type { Day } from '../../../domain/procedure/calendar';
import type { Clearance } from '../../../domain/procedure/clearance';
import { POSITIVE_STATUSES, type Status } from '../../../domain/procedure/state';
import { PageQuery } from '../../../platform/http/paging';
import { ADay, AFlag, AText, OneOf, Shaped } from '../../../platform/http/properties';
import { IsDay } from '../../../platform/validation/decorators';
import { RequestFilters } from '../reading/request-filters';
import { SiteDto } from '../sites/site.dto';
import { RequestDto } from '../views/request.dto';

const nullable = true;

export class AssignmentFilters extends PickType(RequestFilters, [
  'q',
  'direction',
  'operator',
  'site',
  'batch',
  'service',
  'sort',
]) {
  @IsDay({
    optional: true,
    description: 'The register as it stood at the end of this day. Today by default.',
  })
  on?: Day;
}

export class AssignmentsQuery extends IntersectionType(AssignmentFilters, PageQuery) {}

/** An agreement in force, as it stood on the day that was asked for. */
export class AssignmentDto extends PickType(RequestDto, [
  'id',
  'reference',
  'theirReference',
  'requester',
  'operator',
  'siteId',
  'station',
]) {
  @OneOf(POSITIVE_STATUSES) status!: Status;
  @OneOf(['cleared', 'cleared-with-conditions']) clearance!: Clearance;
  @AText({ nullable }) conditions!: string | null;
  @ADay() outcomeOn!: Day;
  @AFlag() onAir!: boolean;
  @ADay({ nullable }) inServiceFrom!: Day | null;
  @Shaped([String], {
    description: 'The references of the requests that it replaces in turn, the latest first.',
  })
  line!: string[];
  @AText({
    nullable,
    description: 'A request of its `line` under which the station was still on air.',
  })
  onAirUnder!: string | null;
}

export class AssignmentSiteDto extends OmitType(SiteDto, ['requests', 'others']) {
  @Shaped([AssignmentDto]) assignments!: AssignmentDto[];
}
