import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow, ROLES } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { AssignmentDto, AssignmentSiteDto, AssignmentsQuery } from './assignment.dto';
import { AssignmentsService } from './assignments.service';

@ApiTags('Assignments')
@Allow(...ROLES)
@Controller('assignments')
export class AssignmentsController {
  constructor(private readonly assignments: AssignmentsService) {}

  @Get()
  @ApiOperation({ summary: 'List the agreements in force, today or at the end of an earlier day' })
  @ApiOkResponse({ type: pageOf(AssignmentDto) })
  list(
    @CurrentCaller() caller: Caller,
    @Query() query: AssignmentsQuery,
  ): Promise<Page<AssignmentDto>> {
    return this.assignments.list(caller, query);
  }

  @Get('sites')
  @ApiOperation({ summary: 'The same, folded into sites as GET /sites folds requests' })
  @ApiOkResponse({ type: pageOf(AssignmentSiteDto) })
  listBySite(
    @CurrentCaller() caller: Caller,
    @Query() query: AssignmentsQuery,
  ): Promise<Page<AssignmentSiteDto>> {
    return this.assignments.listBySite(caller, query);
  }
}
