import { ApiProperty } from '@nestjs/swagger';
import { FieldIssueDto } from '../../../platform/http/problem.dto';
import type { Params } from '../../../platform/problems/problem';
import {
  LIMIT_PLACES,
  LIMIT_RULES,
  type LimitPlace,
  type LimitRule,
} from '../../../domain/stations/limits';
import { CURVE_SOURCES, type CurveSource } from '../../../domain/propagation/curves';
import type { Criterion, Remark, Screening } from '../screening';

export class CriterionDto implements Criterion {
  @ApiProperty({ type: String, enum: LIMIT_PLACES })
  where!: LimitPlace;

  @ApiProperty({ type: Number, description: 'In dB(µV/m) per 5 MHz, at 3 m.' })
  limitDbuvm!: number;

  @ApiProperty({ type: Number, description: 'At the worst point, whose position follows.' })
  fieldDbuvm!: number;

  @ApiProperty({ type: Number, description: 'Negative when the limit is exceeded.' })
  marginDb!: number;

  @ApiProperty({ type: Number })
  latitude!: number;

  @ApiProperty({ type: Number })
  longitude!: number;

  @ApiProperty({ type: Number })
  distanceKm!: number;

  @ApiProperty({ type: Number, description: 'How much of that distance is over the sea.' })
  seaKm!: number;
}

export class RemarkDto implements Remark {
  @ApiProperty({ type: String })
  code!: string;

  @ApiProperty({ type: String })
  message!: string;

  @ApiProperty({
    type: Object,
    required: false,
    additionalProperties: { oneOf: [{ type: 'string' }, { type: 'number' }] },
  })
  params?: Params;
}

export class ScreeningDto implements Screening {
  @ApiProperty({ type: Boolean, description: 'Advice only: it never blocks or decides an act.' })
  coordinationRequired!: boolean;

  @ApiProperty({ type: String, enum: LIMIT_RULES })
  rule!: LimitRule;

  @ApiProperty({ type: Number, description: 'The smallest margin of the criteria.' })
  marginDb!: number;

  @ApiProperty({ type: [CriterionDto] })
  criteria!: CriterionDto[];

  @ApiProperty({ type: Number, description: 'The most it may radiate without coordination.' })
  maxErpDbw!: number;

  @ApiProperty({ type: [FieldIssueDto], description: 'A position abroad or out at sea.' })
  warnings!: FieldIssueDto[];

  @ApiProperty({ type: [RemarkDto] })
  assumptions!: RemarkDto[];

  @ApiProperty({ type: String })
  methodVersion!: string;

  @ApiProperty({ type: String, description: 'A digest of the map and of the curves.' })
  dataVersion!: string;

  @ApiProperty({ type: String, enum: CURVE_SOURCES, description: "ITU's table, or a fit of it." })
  curves!: CurveSource;
}
