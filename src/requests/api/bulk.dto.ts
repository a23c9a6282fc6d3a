import { ApiProperty, IntersectionType } from '@nestjs/swagger';
import type { Params } from '../../problems/problem';
import { FieldIssueDto } from '../../http/problem.dto';
import { type Status, STATUSES } from '../../procedure/state';
import { IsId, IsListOf } from '../../validation/decorators';
import { text } from '../../validation/text-rule';
import { AnId, AnInteger, AText, OneOf, Shaped } from '../../http/properties';
import { FormalitiesDto, ProposeExtensionDto, RespondDto } from './act-bodies.dto';

const nullable = true;

export class SelectionDto {
  @IsListOf(text({ max: 40 }), {
    optional: true,
    min: 1,
    max: 1000,
    description: 'Ids or references.',
  })
  requests?: string[];

  @IsId({ optional: true, description: 'Every request of this batch, instead of `requests`.' })
  batch?: string;
}

export class BulkActDto extends IntersectionType(SelectionDto, FormalitiesDto) {}
export class BulkRespondDto extends IntersectionType(SelectionDto, RespondDto) {}
export class BulkProposeExtensionDto extends IntersectionType(SelectionDto, ProposeExtensionDto) {}

export class BulkProblemDto {
  @AnInteger() status!: number;
  @AText() code!: string;
  @AText() detail!: string;
  @ApiProperty({
    type: 'object',
    additionalProperties: { oneOf: [{ type: 'string' }, { type: 'number' }] },
  })
  params!: Params;
  @Shaped([FieldIssueDto]) errors!: FieldIssueDto[];
}

export class BulkResultDto {
  @AText({ description: 'As it was given; for a batch, the reference.' }) request!: string;
  @AnId({ nullable, description: 'Null if the act was refused.' }) id!: string | null;
  @OneOf(STATUSES, { nullable, description: 'The status after the act.' }) status!: Status | null;
  @Shaped(BulkProblemDto, { nullable }) problem!: BulkProblemDto | null;
}

export class BulkResultsDto {
  @AnInteger() done!: number;
  @AnInteger() refused!: number;
  @Shaped([BulkResultDto]) results!: BulkResultDto[];
}
