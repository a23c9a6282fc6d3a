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

@ApiTags('Deadlines')
@Allow('admin', 'officer', 'operator')
@Controller('calculator')
export class CalculatorController {
  constructor(private readonly dates: DatesService) {}

  @Get()
  @ApiOperation({ summary: 'The dates for a request lodged on a given day' })
  @ApiOkResponse({ type: ForecastDto })
  calculate(@Query() query: CalculatorQuery): Promise<ForecastDto> {
    return this.dates.calculate(query.lodgedOn);
  }
}
