import { ApiProperty } from '@nestjs/swagger';
import { PageQuery } from '../../http/paging';
import { IsFlag, IsListOf, IsNumberIn, IsQueryFlag, IsText } from '../../validation/decorators';
import { numberIn } from '../../validation/value-rules';

const MAX_ID = Number.MAX_SAFE_INTEGER;

export class InboxQuery extends PageQuery {
  @IsQueryFlag({ optional: true, description: 'Only what is unread.' })
  unread?: boolean;
}

export class InboxEntryDto {
  @ApiProperty({ type: 'integer' })
  id!: number;

  @ApiProperty({ type: String, description: 'An event’s type, `warning`, or an announcement.' })
  kind!: string;

  @ApiProperty({ type: String, format: 'date-time' })
  createdAt!: Date;

  @ApiProperty({ type: Boolean })
  read!: boolean;

  @ApiProperty({ type: Boolean, description: 'What it says no longer holds.' })
  outdated!: boolean;

  @ApiProperty({ type: String, nullable: true })
  reference!: string | null;

  @ApiProperty({ type: String, nullable: true })
  stationName!: string | null;

  @ApiProperty({
    type: String,
    description: 'Like the next two, in the language of Accept-Language.',
  })
  title!: string;

  @ApiProperty({ type: String, nullable: true, description: 'What must not be missed.' })
  alert!: string | null;

  @ApiProperty({ type: String })
  text!: string;

  @ApiProperty({ type: String, nullable: true, description: 'What somebody typed.' })
  quote!: string | null;

  @ApiProperty({ type: String, description: 'The page of the web application to open.' })
  path!: string;
}

export class UnreadCountDto {
  @ApiProperty({ type: 'integer' })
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
