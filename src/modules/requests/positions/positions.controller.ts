import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { PositionsDto, PositionsQuery } from './position.dto';
import { PositionsService } from './positions.service';

@ApiTags('Register')
@Allow('admin', 'officer', 'operator')
@Controller('sites/positions')
export class PositionsController {
  constructor(private readonly positions: PositionsService) {}

  @Get()
  @ApiOperation({ summary: "Place the sites that match the list's filters, for a map" })
  @ApiOkResponse({ type: PositionsDto })
  list(@CurrentCaller() caller: Caller, @Query() query: PositionsQuery): Promise<PositionsDto> {
    return this.positions.list(caller, query);
  }
}
