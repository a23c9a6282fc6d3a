import type { Day } from '../../../domain/procedure/calendar';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import { PageQuery } from '../../../platform/http/paging';
import {
  ADay,
  AFlag,
  AnId,
  AnInstant,
  AnInteger,
  ANumber,
  AText,
  OneOf,
  Shaped,
} from '../../../platform/http/properties';
import { IsDay, IsListOf, IsOneOf, IsText } from '../../../platform/validation/decorators';
import { text } from '../../../platform/validation/text-rule';
import { ApiProperty } from '@nestjs/swagger';
import { MESSAGE_STATUSES, type MessageStatus, type Warning, WARNINGS } from '../message.entity';
import { type Kind, KINDS, type Part, PART_KINDS } from '../reading/mail';

const nullable = true;

export class DropQuery {
  @IsDay({ optional: true, description: 'The day of receipt. Today by default.' })
  receivedOn?: Day;
}

export class MessagesQuery extends PageQuery {
  @IsOneOf(MESSAGE_STATUSES, { optional: true })
  status?: MessageStatus;
}

export class DismissDto {
  @IsText({
    max: 2000,
    multiline: true,
    description: 'The other side is told it, if the message concerns a request of yours.',
  })
  reason!: string;
}

export class MarkRecordedDto {
  @IsListOf(text({ max: 40 }), {
    optional: true,
    min: 1,
    max: 20_000,
    description: 'Ids or references. By default, all that the message lists as `answered`.',
  })
  requests?: string[];
}

export class MessageDto {
  @AnId({ description: 'Also names the mail in the `attachments` of an act.' }) id!: string;
  @ADay() receivedOn!: Day;
  @AText({ description: 'The address that it claims. Empty if none could be read.' }) from!: string;
  @AText() fromName!: string;
  @AText() subject!: string;
  @ApiProperty({ type: [String], description: 'The references of the requests that it matches.' })
  requests!: string[];
  @OneOf(MESSAGE_STATUSES) status!: MessageStatus;
  @OneOf(KINDS) kind!: Kind;
  @OneOf(WARNINGS, { nullable }) warning!: Warning | null;
  @AFlag({ description: 'It counts as the other side’s, and is neither automatic nor a report.' })
  isReply!: boolean;
  @AFlag({ description: 'It puts a hold on at least one request.' }) isHolding!: boolean;
  @AnInstant({ nullable }) handledAt!: Date | null;
  @AText({ nullable }) handledBy!: string | null;
  @AText({ nullable, description: 'Why it was dismissed.' }) reason!: string | null;
}

export class MessagePartDto implements Part {
  @AText() filename!: string;
  @AText() type!: string;
  @AnInteger() size!: number;
  @AText() sha256!: string;
  @OneOf(PART_KINDS) kind!: Part['kind'];
}

export class MessageDetailDto extends MessageDto {
  @AText({ description: 'Plain text, also for a mail that was written in HTML.' }) text!: string;
  @AnInteger({ description: 'The bytes that are kept of it.' }) size!: number;
  @Shaped([MessagePartDto]) parts!: MessagePartDto[];
  @ApiProperty({ type: [String], description: 'The requests on which it puts a hold.' })
  holding!: string[];
  @ApiProperty({
    type: [String],
    description: 'Those that it matches and names in its own words, outside what it quotes.',
  })
  named!: string[];
  @ApiProperty({
    type: [String],
    description: 'The requests on which an act has been recorded from it.',
  })
  answered!: string[];
}

export class StationInBriefDto {
  @AText() name!: string;
  @ANumber() latitude!: number;
  @ANumber() longitude!: number;
  @ANumber({ nullable }) azimuthDeg!: number | null;
  @ANumber() frequencyMhz!: number;
}

/** A request that a message matches or holds. */
export class MessageRequestDto {
  @AText() reference!: string;
  @AText({ nullable }) operator!: string | null;
  @Shaped(StationInBriefDto) station!: StationInBriefDto;
  @OneOf(STATUSES) status!: Status;
  @OneOf(CLEARANCES) clearance!: Clearance;
}
