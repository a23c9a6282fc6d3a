import { ApiProperty, IntersectionType } from '@nestjs/swagger';
import type { Day } from '../../../domain/procedure/calendar';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import { EVENT_TYPES, type EventType } from '../../../domain/procedure/events';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import { FieldIssueDto } from '../../../platform/http/problem.dto';
import {
  AFlag,
  AnId,
  AnInteger,
  ANumber,
  AText,
  OneOf,
  Shaped,
  SomeOf,
} from '../../../platform/http/properties';
import type { Params } from '../../../platform/problems/problem';
import { anyObject } from '../../../platform/validation/container-rules';
import { Follows, IsDay, IsOneOf } from '../../../platform/validation/decorators';
import type { DtoClass, Rule } from '../../../platform/validation/rule';
import { numberIn } from '../../../platform/validation/value-rules';
import { NamedRequestsDto } from '../reading/named-requests';
import { HoldDto } from '../views/request-parts.dto';
import {
  CorrectionDto,
  FormalitiesDto,
  MAX_VERSION,
  RecordDispatchDto,
  StrikeOutDto,
} from './act-bodies.dto';

const nullable = true;

const MAX_VERSIONS = 20_000;

const versions: Rule = {
  schema: { type: Object, additionalProperties: { type: 'integer' } } as Rule['schema'],
  check(value, siblings) {
    const fault = anyObject().check(value, siblings);
    if (fault) return fault;
    const given = Object.values(value as object);
    if (given.length > MAX_VERSIONS) {
      const params = { max: MAX_VERSIONS };
      return { code: 'too-many', message: `must hold at most ${MAX_VERSIONS} items`, params };
    }
    const version = numberIn(1, MAX_VERSION, { integer: true });
    return given.map((one) => version.check(one, {})).find(Boolean);
  },
};

export class SelectionDto extends NamedRequestsDto {
  @Follows(versions, {
    optional: true,
    description: 'The `version` that you read of each request, by its id or its reference.',
  })
  ifVersions?: Record<string, number>;
}

export class BulkActDto extends IntersectionType(SelectionDto, FormalitiesDto) {}

const bulkBodies = new Map<DtoClass, DtoClass<BulkActDto>>([[FormalitiesDto, BulkActDto]]);

/** An act's body with a selection. OpenAPI names it after the act's own: `BulkRespondDto`. */
export function bulkBodyOf(body: DtoClass<FormalitiesDto>): DtoClass<BulkActDto> {
  if (!bulkBodies.has(body)) {
    const joined = IntersectionType(SelectionDto, body);
    bulkBodies.set(body, Object.defineProperty(joined, 'name', { value: `Bulk${body.name}` }));
  }
  return bulkBodies.get(body)!;
}

export class BulkDispatchDto extends IntersectionType(SelectionDto, RecordDispatchDto) {
  @IsOneOf(EVENT_TYPES, {
    optional: true,
    description: 'The type of the act whose letter left. By default, the oldest that is waiting.',
  })
  type?: EventType;

  @IsDay({
    optional: true,
    description: 'The day of that act, if several of its type are waiting.',
  })
  day?: Day;
}

class LatestEventDto extends SelectionDto {
  @IsOneOf(EVENT_TYPES, { description: 'On each request, the latest event in force of this type.' })
  type!: EventType;
}

export class BulkStrikeOutDto extends IntersectionType(LatestEventDto, StrikeOutDto) {}
export class BulkCorrectionDto extends IntersectionType(LatestEventDto, CorrectionDto) {}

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

/** A request as a bulk act found it. */
export class BulkSubjectDto {
  @AnId() id!: string;
  @AText() reference!: string;
  @AText() stationName!: string;
  @AText() siteId!: string;
  @AnInteger({ description: 'Before the act. After a dry run, send it back in `ifVersions`.' })
  version!: number;
  @ANumber({ nullable, description: 'The smallest Annex 1 margin; null until screened.' })
  marginDb!: number | null;
}

/** What a bulk act recorded on one request. */
export class BulkEffectDto {
  @OneOf(EVENT_TYPES) type!: EventType;
  @ApiProperty({ type: 'object', additionalProperties: true, description: "As an event's `data`." })
  data!: object;
  @SomeOf(EVENT_TYPES, { description: 'The types of the events that it set aside.' })
  setAside!: EventType[];
  @AText({ nullable, description: 'For an answer, the question that it answers.' })
  question!: string | null;
  @OneOf(CLEARANCES) clearance!: Clearance;
  @AFlag({ description: 'It is a confirmation against what the other side has signed.' })
  overrules!: boolean;
  @AFlag() superseded!: boolean;
  @Shaped([HoldDto]) holds!: HoldDto[];
  @Shaped([FieldIssueDto]) warnings!: FieldIssueDto[];
}

export class BulkResultDto {
  @AText({ description: 'As it was given; for a batch, the reference.' }) request!: string;
  @AnId({ nullable, description: 'Null if the act was refused.' }) id!: string | null;
  @OneOf(STATUSES, { nullable, description: 'The status after the act.' }) status!: Status | null;
  @Shaped(BulkProblemDto, { nullable }) problem!: BulkProblemDto | null;
  @Shaped(BulkSubjectDto, { nullable, description: 'Null if there is no such request.' })
  subject!: BulkSubjectDto | null;
  @Shaped(BulkEffectDto, { nullable, description: 'Null if the act was refused.' })
  effect!: BulkEffectDto | null;
}

export class BulkResultsDto {
  @AnInteger() done!: number;
  @AnInteger() refused!: number;
  @Shaped([BulkResultDto]) results!: BulkResultDto[];
}
