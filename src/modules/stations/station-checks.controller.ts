import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../platform/http/access';
import { CheckStationDto, StationCheckDto } from './station-check.dto';
import { StationChecksService } from './station-checks.service';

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
