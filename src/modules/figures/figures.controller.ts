import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../platform/http/access';
import type { Caller } from '../accounts/caller';
import { CurrentCaller } from '../accounts/current-caller';
import { FiguresDto, FiguresQuery } from './figures.dto';
import { FiguresService } from './figures.service';

@ApiTags('Figures')
@Controller('figures')
export class FiguresController {
  constructor(private readonly figures: FiguresService) {}

  @Get()
  @Allow('admin', 'officer', 'operator')
  @ApiOperation({
    summary: 'Requests by month and outcome, time to respond, share decided by silence',
  })
  @ApiOkResponse({ type: FiguresDto })
  read(@CurrentCaller() caller: Caller, @Query() query: FiguresQuery): Promise<FiguresDto> {
    return this.figures.read(caller, query);
  }
}
