import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { Allow } from '../../../platform/http/access';
import { type Page, pageOf, PageQuery } from '../../../platform/http/paging';
import { AnId, AnInstant, AnInteger, AText, OneOf } from '../../../platform/http/properties';
import { BatchEntity } from '../entities/batch.entity';
import { RegisterService } from './register.service';

export class BatchDto implements BatchEntity {
  @AnId() id!: string;
  @OneOf(COUNTRIES) requester!: Country;
  @AText() name!: string;
  @AnInteger({ description: 'The number of requests.' }) size!: number;
  @AnInstant() recordedAt!: Date;
}

// Closed to operators: a batch may hold a competitor's stations, and its size would count them.
@ApiTags('Register')
@Allow('admin', 'officer')
@Controller('batches')
export class BatchesController {
  constructor(private readonly register: RegisterService) {}

  @Get()
  @ApiOperation({ summary: 'List batches, newest first' })
  @ApiOkResponse({ type: pageOf(BatchDto) })
  list(@Query() query: PageQuery): Promise<Page<BatchDto>> {
    return this.register.listBatches(query);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Show a batch; its requests are at /requests?batch=' })
  @ApiOkResponse({ type: BatchDto })
  show(@Param('id') id: string): Promise<BatchDto> {
    return this.register.showBatch(id);
  }
}
