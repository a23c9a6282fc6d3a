import { PageQuery } from '../../../platform/http/paging';
import { AFlag, AText, AnInstant, AnInteger } from '../../../platform/http/properties';
import {
  IsFlag,
  IsListOf,
  IsNumberIn,
  IsQueryFlag,
  IsText,
} from '../../../platform/validation/decorators';
import { numberIn } from '../../../platform/validation/value-rules';

const MAX_ID = Number.MAX_SAFE_INTEGER;

export class InboxQuery extends PageQuery {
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
