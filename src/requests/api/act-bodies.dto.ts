import { AuthorityDto } from '../../agreement/authority';
import type { Day } from '../../procedure/calendar';
import { type Response, RESPONSES } from '../../procedure/events';
import { StationDto } from '../../stations/station.dto';
import {
  Follows,
  IsDay,
  IsFlag,
  IsId,
  IsListOf,
  IsNested,
  IsOneOf,
  IsText,
} from '../../validation/decorators';
import { REQUIRED, type Rule } from '../../validation/rule';
import { text } from '../../validation/text-rule';
import { day, numberIn } from '../../validation/value-rules';

const ABSENT = { optional: true, nullable: true };
const PROSE = { max: 10_000, multiline: true };
const REASON = { max: 2000, multiline: true };

export class NamedAttachmentDto {
  @IsId({ description: 'From POST /attachments.' })
  id!: string;

  @IsFlag({ optional: true, description: 'False by default.' })
  sharedWithOperator?: boolean;
}

export class FormalitiesDto extends AuthorityDto {
  @IsListOf(() => NamedAttachmentDto, { ...ABSENT, max: 10 })
  attachments?: NamedAttachmentDto[] | null;
}

export class LodgeDto extends FormalitiesDto {
  @IsNested(() => StationDto)
  station!: StationDto;

  @IsText({ ...ABSENT, max: 100, description: "The name of one of the requester's operators." })
  operator?: string | null;

  @IsText({ ...ABSENT, max: 40, description: 'The id or the reference of a closed request.' })
  replaces?: string | null;

  @IsText({
    ...ABSENT,
    max: 60,
    description: 'The reference that a side by correspondence gave it.',
  })
  theirReference?: string | null;
}

const [prose, optionalProse] = [text(PROSE), text({ ...PROSE, min: 0 })];

const responseText: Rule = {
  ...optionalProse,
  check(value, siblings) {
    const needed = siblings.outcome === 'refused' || siblings.outcome === 'agreed-with-conditions';
    if (value === null) return needed ? REQUIRED : undefined;
    return (needed ? prose : optionalProse).check(value, siblings);
  },
};

export class RespondDto extends FormalitiesDto {
  @IsOneOf(RESPONSES)
  outcome!: Response;

  @Follows(responseText, {
    optional: true,
    description: 'Required for conditions and for a refusal.',
  })
  text: string | null = null;
}

export class TextDto extends FormalitiesDto {
  @IsText(PROSE)
  text!: string;
}

export class ReasonDto extends FormalitiesDto {
  @IsText(REASON)
  reason!: string;
}

const untilOrDays: Rule = {
  schema: day().schema,
  check(value, siblings) {
    if ((value === null) === (siblings.days == null)) {
      return { code: 'until-or-days', message: 'or else days must be given, and not both' };
    }
    return value === null ? undefined : day().check(value, siblings);
  },
};

export class ProposeExtensionDto extends ReasonDto {
  @Follows(untilOrDays, {
    optional: true,
    description: 'The new last day, at most 730 days from today.',
  })
  until: Day | null = null;

  // An overdue request may be years past its last day; the procedure has the real bounds.
  @Follows(numberIn(1, 36_500, { integer: true }), {
    ...ABSENT,
    description: 'Counted from the current last day.',
  })
  days?: number | null;
}

export class ServiceEntryDto extends FormalitiesDto {
  @IsDay()
  date!: Day;
}

export class StrikeOutDto {
  @IsText(REASON)
  reason!: string;
}
