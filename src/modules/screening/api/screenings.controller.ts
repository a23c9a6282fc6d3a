import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Allow } from '../../../platform/http/access';
import { toStation } from '../../stations/check-station';
import { ScreenStationDto, StudyQuery } from './screening-query.dto';
import { ScreeningsService } from './screenings.service';
import { PlanStudyDto, StudyDto } from './study.dto';

@ApiTags('Screening')
@Allow('admin', 'officer', 'operator')
@Controller()
export class ScreeningsController {
  constructor(private readonly screenings: ScreeningsService) {}

  @Post('screenings')
  @HttpCode(200)
  @ApiOperation({ summary: 'Screen a station against the limits of Annex 1, and store nothing' })
  @ApiOkResponse({ type: PlanStudyDto })
  ofPlan(
    @CurrentCaller() caller: Caller,
    @Body() body: ScreenStationDto,
    @Query() query: StudyQuery,
  ): Promise<PlanStudyDto> {
    return this.screenings.ofPlan(caller, toStation(body.station), query.profiles ?? false);
  }

  @Get('requests/:id/screening')
  @ApiOperation({ summary: 'Show the screening that a request keeps' })
  @ApiOkResponse({ type: StudyDto })
  ofRequest(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: StudyQuery,
  ): Promise<StudyDto> {
    return this.screenings.ofRequest(caller, id, query.profiles ?? false);
  }
}
