import { ADay, AnInteger, ANumber, AText, OneOf, Shaped } from '../../platform/http/properties';
import type { Day } from '../../domain/procedure/calendar';
import { COUNTRIES, type Country } from '../../domain/procedure/parties';
import { IsDay, IsQueryNumber } from '../../platform/validation/decorators';

export class FiguresQuery {
  @IsQueryNumber(1, 240, { integer: true, optional: true, description: '12 by default.' })
  months = 12;

  @IsDay({ optional: true, description: 'The last day of lodging to count. Today by default.' })
  until?: Day;
}

/** Requests by where they stand now. */
export class OutcomeCountsDto {
  @AnInteger() total!: number;
  @AnInteger() agreed!: number;
  @AnInteger() 'agreed-with-conditions'!: number;
  @AnInteger() 'deemed-positive'!: number;
  @AnInteger() refused!: number;
  @AnInteger() withdrawn!: number;
  @AnInteger() open!: number;
}

export class TallyDto {
  @Shaped(OutcomeCountsDto) counts!: OutcomeCountsDto;
  @ANumber({ nullable: true, description: 'From lodging to the response.' })
  medianResponseDays!: number | null;
  @AnInteger({ description: 'Responses after the response period.' }) lateResponses!: number;
  @ANumber({
    nullable: true,
    description: 'Deemed positive, out of those answered or deemed positive: 0 to 1.',
  })
  silenceShare!: number | null;
}

export class MonthFiguresDto extends TallyDto {
  @AText({ description: 'The month of lodging in Paris, as 2027-01.' }) month!: string;
}

export class ResponseTimeDto {
  @AnInteger() fromDays!: number;
  @AnInteger({ nullable: true, description: 'Null for the last class.' }) toDays!: number | null;
  @AnInteger() count!: number;
}

export class DirectionFiguresDto extends TallyDto {
  @OneOf(COUNTRIES) requester!: Country;
  @OneOf(COUNTRIES, { description: 'Whose responses and silence these are.' }) affected!: Country;
  @Shaped([MonthFiguresDto], { description: 'Every month, oldest first.' })
  months!: MonthFiguresDto[];
  @Shaped([ResponseTimeDto]) responseTimes!: ResponseTimeDto[];
}

export class FiguresDto {
  @ADay() from!: Day;
  @ADay() until!: Day;
  @Shaped([DirectionFiguresDto], { description: "The caller's side first." })
  directions!: DirectionFiguresDto[];
}
