import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../../../platform/http/access';
import { type Page, pageOf } from '../../../platform/http/paging';
import type { Caller } from '../../accounts/caller';
import { CurrentCaller } from '../../accounts/current-caller';
import { EventsQuery } from '../api/register.dto';
import { BatchDto, BatchesQuery, BatchEventDto } from './batch.dto';
import { BatchesService } from './batches.service';

// Closed to operators: a batch may hold a competitor's stations, and its size would count them.
@ApiTags('Register')
@Allow('admin', 'officer')
@Controller('batches')
export class BatchesController {
  constructor(private readonly batches: BatchesService) {}

  @Get()
  @ApiOperation({
    summary: 'List batches, newest first',
    description: "With the register's filters, those in which some request matches.",
  })
  @ApiOkResponse({ type: pageOf(BatchDto) })
  list(@CurrentCaller() caller: Caller, @Query() query: BatchesQuery): Promise<Page<BatchDto>> {
    return this.batches.list(caller, query);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Show a batch; its requests are at /requests?batch=' })
  @ApiOkResponse({ type: BatchDto })
  show(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<BatchDto> {
    return this.batches.show(caller, id);
  }

  @Get(':id/events')
  @ApiOperation({
    summary: "A batch's history, in which like events of its requests are one entry",
  })
  @ApiOkResponse({ type: pageOf(BatchEventDto) })
  events(@Param('id') id: string, @Query() query: EventsQuery): Promise<Page<BatchEventDto>> {
    return this.batches.events(id, query);
  }
}
