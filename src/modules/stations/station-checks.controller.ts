import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Database } from '../../platform/database/database';
import { Allow } from '../../platform/http/access';
import { checkStation } from './check-station';
import { stationWarnings } from '../../domain/stations/station-warnings';
import { forecastOn } from '../agreement/forecast-on';
import { CheckStationDto, StationCheckDto } from './station-check.dto';

@ApiTags('Stations')
@Controller('station-checks')
export class StationChecksController {
  constructor(private readonly checks: StationChecksService) {}

  @Post()
  @Allow('admin', 'officer', 'operator')
  @HttpCode(200)
  @ApiOperation({ summary: "List a station's errors and warnings, and store nothing" })
  @ApiOkResponse({ type: StationCheckDto })
  check(@Body() body: CheckStationDto): Promise<StationCheckDto> {
    return this.checks.check(body.station);
  }
}
