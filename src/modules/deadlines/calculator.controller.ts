import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../platform/http/access';
import { CalculatorQuery, ForecastDto } from './calculator.dto';
import { DatesService } from './dates.service';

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
