import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { forecastOn } from '../agreement/forecast-on';
import { Database } from '../../platform/database/database';
import { Allow } from '../../platform/http/access';
import { type Day, endOf } from '../../domain/procedure/calendar';
import type { Forecast } from '../../domain/procedure/terms';
import { ADay, AnInstant, Shaped } from '../../platform/http/properties';
import { CountingTermsDto } from '../requests/views/request-parts.dto';
import { IsDay } from '../../platform/validation/decorators';

export class CalculatorQuery {
  @IsDay({ optional: true, description: 'Today by default.' })
  lodgedOn?: Day;
}

export class ForecastDto implements Forecast {
  @ADay() lodgedOn!: Day;
  @Shaped(CountingTermsDto) terms!: CountingTermsDto;
  @ADay() responseLastDay!: Day;
  @AnInstant() responseExpiresAt!: Date;
  @ADay({ description: 'The first day on which the reminder may be sent.' }) reminderFrom!: Day;
  @ADay({ description: 'If the reminder is sent on its first day.' }) reminderLastDay!: Day;
  @ADay({ description: 'The first day on which silence could count as agreement.' })
  deemedPositiveFrom!: Day;
  @ADay({ nullable: true, description: 'Set if the agreement has ended by `lodgedOn`.' })
  agreementEndedOn!: Day | null;
}

@ApiTags('Deadlines')
@Allow('admin', 'officer', 'operator')
@Controller('calculator')
export class CalculatorController {
  constructor(private readonly database: Database) {}

  @Get()
  @ApiOperation({ summary: 'The dates for a request lodged on a given day' })
  @ApiOkResponse({ type: ForecastDto })
  async calculate(@Query() query: CalculatorQuery): Promise<ForecastDto> {
    const { lodgedOn, terms, endedOn, ...dates } = await forecastOn(this.database, query.lodgedOn);
    const { holidays, ...counting } = terms;
    return {
      lodgedOn,
      terms: counting,
      ...dates,
      responseExpiresAt: endOf(dates.responseLastDay),
      agreementEndedOn: endedOn,
    };
  }
}
