import { AuthorityDto } from '../../agreement/authority';
import type { Day } from '../../../domain/procedure/calendar';
import { OFFICERS_MEANS, type Response, RESPONSES } from '../../../domain/procedure/events';
import { StationDto } from '../../stations/station.dto';
import {
  Follows,
  IsDay,
  IsFlag,
  IsId,
  IsListOf,
  IsNested,
  IsNumberIn,
  IsOneOf,
  IsText,
} from '../../../platform/validation/decorators';
import { anyObject } from '../../../platform/validation/container-rules';
import { REQUIRED, type Rule } from '../../../platform/validation/rule';
import { text } from '../../../platform/validation/text-rule';
import { day, numberIn } from '../../../platform/validation/value-rules';

const ABSENT = { optional: true, nullable: true };
const PROSE = { max: 10_000, multiline: true };
const REASON = { max: 2000, multiline: true };

export class NamedAttachmentDto {
  @IsId({ description: 'From POST /attachments.' })
  id!: string;

  @IsFlag({ optional: true, description: 'False by default.' })
  sharedWithOperator?: boolean;
}

class EnclosuresDto extends AuthorityDto {
  @IsListOf(() => NamedAttachmentDto, { ...ABSENT, max: 10 })
  attachments?: NamedAttachmentDto[] | null;
}

export const MAX_VERSION = 1_000_000;

const IsVersion = (): PropertyDecorator =>
  IsNumberIn(1, MAX_VERSION, {
    ...ABSENT,
    integer: true,
    description:
      'The `version` that you read. The act is refused if the request has changed since.',
  });

export class FormalitiesDto extends EnclosuresDto {
  @IsVersion()
  ifVersion?: number | null;
}

export class LodgeDto extends EnclosuresDto {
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
    description: 'Counted from the current last day, and rolled over if the terms say so.',
  })
  days?: number | null;
}

export class ServiceEntryDto extends FormalitiesDto {
  @IsDay()
  date!: Day;
}

export class ServiceEndDto extends ServiceEntryDto {
  @IsText({ ...REASON, ...ABSENT, min: 0 })
  reason?: string | null;
}

export class ProposeRectificationDto extends RespondDto {
  @IsText({ ...REASON, description: 'Why the outcome should change.' })
  reason!: string;
}

export class RecordDispatchDto extends FormalitiesDto {
  @IsDay({ description: 'The day on which the letter left: from the day of its act to today.' })
  on!: Day;

  @IsOneOf(OFFICERS_MEANS)
  means!: (typeof OFFICERS_MEANS)[number];
}

export class StrikeOutDto {
  @IsText(REASON)
  reason!: string;

  @IsVersion()
  ifVersion?: number | null;
}

export class CorrectionDto extends StrikeOutDto {
  @Follows(anyObject(), {
    description: "The right act, as the body that the act's own route takes.",
  })
  act!: object;
}
