import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Database } from '../../../platform/database/database';
import { Allow } from '../../../platform/http/access';
import { decodeCursor, type Page, pageOf, PageQuery, toPage } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { isId } from '../../../platform/validation/value-rules';
import { BatchEntity } from '../entities/batch.entity';
import { AnId, AnInstant, AnInteger, AText, OneOf } from '../../../platform/http/properties';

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
  constructor(private readonly database: Database) {}

  @Get()
  @ApiOperation({ summary: 'List batches, newest first' })
  @ApiOkResponse({ type: pageOf(BatchDto) })
  async list(@Query() { limit, cursor }: PageQuery): Promise<Page<BatchDto>> {
    const query = this.database.manager.createQueryBuilder(BatchEntity, 'batch');
    if (cursor) {
      const [at, id] = decodeCursor(cursor, 'instant', 'id');
      query.where('(batch.recorded_at, batch.id) < (:at, :id)', { at, id });
    }
    const rows = await query
      .orderBy({ 'batch.recorded_at': 'DESC', 'batch.id': 'DESC' })
      .limit(limit + 1)
      .getMany();
    return toPage(
      rows,
      limit,
      ({ recordedAt, id }) => [recordedAt.toISOString(), id],
      (batch) => batch,
    );
  }

  @Get(':id')
  @ApiOperation({ summary: 'Show a batch; its requests are at /requests?batch=' })
  @ApiOkResponse({ type: BatchDto })
  async show(@Param('id') id: string): Promise<BatchDto> {
    const batch = isId(id) && (await this.database.manager.findOneBy(BatchEntity, { id }));
    if (!batch) throw notFound('batch');
    return batch;
  }
}
