import { IntersectionType, PartialType, PickType } from '@nestjs/swagger';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import { PageQuery } from '../../../platform/http/paging';
import {
  AFlag,
  AText,
  AnId,
  AnInstant,
  AnInteger,
  OneOf,
  Shaped,
} from '../../../platform/http/properties';
import {
  IsFlag,
  IsListOf,
  IsNumberIn,
  IsQueryFlag,
  IsQueryNumber,
  IsText,
} from '../../../platform/validation/decorators';
import { numberIn } from '../../../platform/validation/value-rules';

const MAX_ID = Number.MAX_SAFE_INTEGER;

export class GroupingQuery {
  @IsQueryFlag({
    optional: true,
    description: 'One entry stands for a whole batch, bulk act or run of the job.',
  })
  grouped?: boolean;
}

export class InboxQuery extends IntersectionType(PageQuery, GroupingQuery) {
  @IsQueryNumber(1, MAX_ID, {
    integer: true,
    optional: true,
    description: 'The notices for which the grouped entry of this id stands, one by one.',
  })
  group?: number;

  @IsQueryFlag({ optional: true, description: 'Only what is unread.' })
  unread?: boolean;
}

export class InboxEntryDto {
  @AnInteger()
  id!: number;

  @AText({ description: 'An event’s type, `warning`, `hold`, or an announcement.' })
  kind!: string;

  @AnInstant()
  createdAt!: Date;

  @AFlag()
  read!: boolean;

  @AFlag({ description: 'What it says no longer holds.' })
  outdated!: boolean;

  @AText({ nullable: true })
  reference!: string | null;

  @AText({ nullable: true })
  stationName!: string | null;

  @AText({ description: 'Like the next two, in the language of Accept-Language.' })
  title!: string;

  @AText({ nullable: true, description: 'What must not be missed.' })
  alert!: string | null;

  @AText()
  text!: string;

  @AText({ nullable: true, description: 'What somebody typed.' })
  quote!: string | null;

  @AText({ description: 'The page of the web application to open.' })
  path!: string;
}

class InboxBatchDto {
  @AnId() id!: string;
  @AText() name!: string;
}

class ExtentDto {
  @AnInteger({ description: 'The number of requests.' }) count!: number;
  @AnInteger({ description: 'The number of their sites.' }) sites!: number;
  @Shaped(InboxBatchDto, {
    nullable: true,
    description: 'If all are of one. Never for an operator.',
  })
  batch!: InboxBatchDto | null;
  @AText({ nullable: true, description: 'Those three in words.' }) about!: string | null;
}

/** The requests of a grouped entry of which the very same is said. */
export class InboxPartDto extends IntersectionType(
  ExtentDto,
  PickType(InboxEntryDto, ['kind', 'outdated', 'title', 'alert', 'text', 'quote', 'path']),
) {
  @OneOf(CLEARANCES, { nullable: true, description: 'Today’s, where the notice bears on it.' })
  clearance!: Clearance | null;
}

class GroupFieldsDto extends ExtentDto {
  @Shaped([InboxPartDto], { description: 'What must not be missed comes first.' })
  parts!: InboxPartDto[];
}

export type InboxGroupDto = InboxEntryDto & GroupFieldsDto;

/** The fields of a group are there only with `grouped=true`. */
export class InboxItemDto extends IntersectionType(InboxEntryDto, PartialType(GroupFieldsDto)) {}

export class UnreadCountDto {
  @AnInteger()
  unread!: number;
}

/** With no field, every entry is marked. */
export class MarkInboxDto {
  @IsListOf(numberIn(1, MAX_ID, { integer: true }), { max: 200, optional: true })
  ids?: number[];

  @IsNumberIn(1, MAX_ID, { integer: true, optional: true, description: 'Only this id and older.' })
  upTo?: number;

  @IsText({ max: 40, optional: true, description: 'Only the entries about this request.' })
  reference?: string;

  @IsFlag({ optional: true })
  read: boolean = true;
}
