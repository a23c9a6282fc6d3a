import { ApiProperty, IntersectionType, OmitType } from '@nestjs/swagger';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import type { StationChange } from '../../../domain/stations/changes';
import { STATION_FIELDS, type StationField } from '../../../domain/stations/characteristics';
import { AFlag, AnId, OneOf, Shaped } from '../../../platform/http/properties';
import { anyObject } from '../../../platform/validation/container-rules';
import { Follows, IsText } from '../../../platform/validation/decorators';
import { FormalitiesDto, LodgeDto } from '../api/act-bodies.dto';
import { BulkResultDto, BulkResultsDto, SelectionDto } from '../api/bulk.dto';
import { RequestLinkDto } from '../views/request-parts.dto';

const ABSENT = { optional: true, nullable: true };
const nullable = true;

export class WithdrawingDto extends FormalitiesDto {
  @IsText({
    ...ABSENT,
    max: 2000,
    multiline: true,
    description: 'Why it is withdrawn. Required for a request that is open.',
  })
  reason?: string | null;
}

export class ReplaceDto extends IntersectionType(
  WithdrawingDto,
  OmitType(LodgeDto, ['operator', 'replaces']),
) {}

export class BulkReplaceDto extends IntersectionType(SelectionDto, WithdrawingDto) {
  @Follows(anyObject(), {
    description: 'The new value of some characteristics. Each station keeps its others.',
  })
  changes!: Record<string, unknown>;

  @IsText({ ...ABSENT, max: 200, description: 'The name of the batch, if there are several.' })
  name?: string | null;
}

const AValue = (): PropertyDecorator =>
  ApiProperty({ oneOf: [{ type: 'string' }, { type: 'number' }], nullable });

export class ChangedValueDto implements StationChange {
  @OneOf(STATION_FIELDS) field!: StationField;
  @AValue() from!: string | number | null;
  @AValue() to!: string | number | null;
}

export class ChangesDto {
  @Shaped(RequestLinkDto, { nullable }) replaces!: RequestLinkDto | null;
  @Shaped([ChangedValueDto], { description: 'In the order of Annex 3.' })
  changes!: ChangedValueDto[];
}

export class LodgedReplacementDto extends RequestLinkDto {
  @AFlag({ description: 'Whether the earlier request was open, and has been withdrawn.' })
  withdrew!: boolean;
  @OneOf(STATUSES, { description: 'That of the earlier request, as it was found.' })
  earlierStatus!: Status;
  @Shaped([ChangedValueDto]) changes!: ChangedValueDto[];
}

/** `subject` is the earlier request. `id`, `status` and `effect` are those of the new one. */
export class ReplacementResultDto extends BulkResultDto {
  @Shaped(LodgedReplacementDto, { nullable, description: 'Null if it was refused.' })
  replacement!: LodgedReplacementDto | null;
}

export class ReplacementResultsDto extends OmitType(BulkResultsDto, ['results']) {
  @AnId({ nullable, description: 'The batch of the new requests, if there are several.' })
  batchId!: string | null;
  @Shaped([ReplacementResultDto]) results!: ReplacementResultDto[];
}
