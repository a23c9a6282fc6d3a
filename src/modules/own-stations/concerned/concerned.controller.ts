import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { ConcernedCountsDto, ConcernedDto, ConcernedQuery, CountsWantedDto } from './concerned.dto';
import { ConcernedService } from './concerned.service';

@ApiTags('Own stations')
@Allow('admin', 'officer')
@Controller()
export class ConcernedController {
  constructor(private readonly concerned: ConcernedService) {}

  @Get('requests/:id/concerned')
  @ApiOperation({ summary: 'List your stations and assignments that an incoming request concerns' })
  @ApiOkResponse({ type: ConcernedDto })
  ofRequest(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() { limit }: ConcernedQuery,
  ): Promise<ConcernedDto> {
    return this.concerned.ofRequest(caller, id, limit);
  }

  @Post('concerned-counts')
  @HttpCode(200)
  @ApiOperation({ summary: 'Count them for many requests', description: 'Nothing is stored.' })
  @ApiOkResponse({ type: ConcernedCountsDto })
  counts(
    @CurrentCaller() caller: Caller,
    @Body() { requests }: CountsWantedDto,
  ): Promise<ConcernedCountsDto> {
    return this.concerned.counts(caller, requests);
  }
}
