import { ApiProperty, OmitType } from '@nestjs/swagger';
import type { Day } from '../../../domain/procedure/calendar';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import { EVENT_TYPES, type EventType } from '../../../domain/procedure/events';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { HOLD_CODES, type HoldCode, type Status, STATUSES } from '../../../domain/procedure/state';
import {
  ADay,
  AFlag,
  AnId,
  AnInstant,
  AnInteger,
  AText,
  OneOf,
  Shaped,
  SomeOf,
} from '../../../platform/http/properties';
import { IsOneOf } from '../../../platform/validation/decorators';
import type { BatchEntity } from '../entities/batch.entity';
import { HandlerDto } from '../handling/handling.dto';
import { RequestsQuery } from '../reading/request-filters';
import { ActorDto } from '../views/event-view';
import { DispatchDto } from '../views/request-parts.dto';

const nullable = true;

export class BatchesQuery extends OmitType(RequestsQuery, ['sort']) {
  @IsOneOf(['newest', 'due'], {
    optional: true,
    description:
      '`newest` by default. `due` goes by the earliest last day of the matching requests, and puts closed batches last.',
  })
  sort?: 'newest' | 'due';
}

/** Requests of a batch that stand alike. */
export class StageDto {
  @OneOf(STATUSES) status!: Status;
  @OneOf(CLEARANCES) clearance!: Clearance;
  @SomeOf(HOLD_CODES, {
    description: 'Those that stand, or will once silence makes them positive.',
  })
  holds!: HoldCode[];
  @ADay({ nullable, description: 'Of the current period; null once closed.' }) lastDay!: Day | null;
  @AFlag() inService!: boolean;
  @AFlag({ description: 'Switched off, or given up.' }) ended!: boolean;
  @AnInteger() requests!: number;
}

export class ShareDto extends HandlerDto {
  @AnInteger() requests!: number;
}

export class ProgressDto {
  @AnInteger() requests!: number;
  @AnInteger() sites!: number;
  @Shaped([String]) operators!: string[];
  @Shaped([StageDto], { description: 'The earliest last day first, and the closed ones last.' })
  stages!: StageDto[];
  @Shaped([ShareDto], { description: "In the caller's Administration." }) handlers!: ShareDto[];
  @AnInteger({ description: 'How many have yet to be screened.' }) unscreened!: number;
}

export class BatchDto implements BatchEntity {
  @AnId() id!: string;
  @OneOf(COUNTRIES) requester!: Country;
  @AText() name!: string;
  @AnInteger({ description: 'The number of requests.' }) size!: number;
  @AnInstant() recordedAt!: Date;
  @Shaped(ProgressDto, { description: 'Of its requests that match the filters.' })
  progress!: ProgressDto;
}

/** The events of a batch's requests that say the same thing, by the same user on the same day. */
export class BatchEventDto {
  @OneOf(COUNTRIES, { nullable: true, description: 'The side whose own installation signed it.' })
  signedBy!: Country | null;
  @OneOf(EVENT_TYPES) type!: EventType;
  @OneOf(COUNTRIES, { nullable, description: 'Whose act it is.' }) administration!: Country | null;
  @Shaped(ActorDto, { nullable, description: 'Who typed it; null for the server itself.' })
  actor!: ActorDto | null;
  @ADay() effectiveOn!: Day;
  @AnInstant({ description: 'Of the first of them.' }) recordedAt!: Date;
  @ApiProperty({
    type: 'object',
    additionalProperties: true,
    description: 'The outcome, days and texts of their `data`.',
  })
  data!: object;
  @SomeOf(EVENT_TYPES, {
    description: 'The types of the events that they dispatch, strike out or set aside.',
  })
  about!: EventType[];
  @Shaped(DispatchDto, { nullable }) dispatch!: DispatchDto | null;
  @AFlag({ description: 'They were struck out or set aside.' }) annulled!: boolean;
  @AnInteger() requests!: number;
  @Shaped([String], { description: 'Those of the first few requests.' }) references!: string[];
}
