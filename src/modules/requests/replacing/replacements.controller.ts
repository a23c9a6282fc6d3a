import { Body, Controller, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow, ROLES } from '../../../platform/http/access';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { Acting, type ActingViewer } from '../api/call';
import { RequestDto } from '../views/request.dto';
import { BulkReplaceDto, ChangesDto, ReplaceDto, ReplacementResultsDto } from './replacement.dto';
import { ReplacementsService } from './replacements.service';

@ApiTags('Acts')
@Allow('admin', 'officer')
@Controller()
export class ReplacementsController {
  constructor(private readonly replacements: ReplacementsService) {}

  @Get('requests/:id/changes')
  @Allow(...ROLES)
  @ApiOperation({ summary: 'What a request changes against the one that it replaces' })
  @ApiOkResponse({ type: ChangesDto })
  changes(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<ChangesDto> {
    return this.replacements.changes(caller, id);
  }

  @Post('requests/:id/replacement')
  @ApiOperation({ summary: 'Withdraw a request if it is open, and lodge its replacement' })
  @ApiCreatedResponse({ type: RequestDto, description: 'The new request.' })
  replace(
    @Acting() by: ActingViewer,
    @Param('id') id: string,
    @Body() body: ReplaceDto,
  ): Promise<RequestDto> {
    return this.replacements.replace(by, id, body);
  }

  @Post('bulk/replacement')
  @HttpCode(200)
  @ApiOperation({ summary: 'Withdraw those that are open, and lodge each again with new values' })
  @ApiOkResponse({ type: ReplacementResultsDto })
  replaceMany(
    @Acting() by: ActingViewer,
    @Body() body: BulkReplaceDto,
  ): Promise<ReplacementResultsDto> {
    return this.replacements.replaceMany(by, body);
  }
}
