import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Clock } from '../../../platform/database/clock';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import type { Caller } from '../../accounts/caller';
import { BatchEntity } from '../entities/batch.entity';
import type { Listing } from '../reading/register.repository';
import { DossiersRepository } from '../storage/dossiers.repository';
import { BatchHistory } from './batch-history';
import type { BatchDto, BatchEventDto } from './batch.dto';
import { BatchesRepository } from './batches.repository';

const HISTORIES_AT_A_TIME = 500;

@Injectable()
export class BatchesService {
  constructor(
    @InjectRepository(BatchEntity) private readonly rows: Repository<BatchEntity>,
    private readonly batches: BatchesRepository,
    private readonly dossiers: DossiersRepository,
    private readonly clock: Clock,
  ) {}

  async list(caller: Caller, listing: Listing): Promise<Page<BatchDto>> {
    const now = await this.clock.now();
    const { items, nextCursor } = await this.batches.list(caller, listing, now);
    const progress = await this.batches.progress(
      caller,
      items.map(({ id }) => id),
      listing,
      now,
    );
    return { items: items.map((batch, at) => ({ ...batch, progress: progress[at]! })), nextCursor };
  }

  async show(caller: Caller, id: string): Promise<BatchDto> {
    const batch = await this.find(id);
    const [progress] = await this.batches.progress(caller, [id], {}, await this.clock.now());
    return { ...batch, progress: progress! };
  }

  async events(id: string, { limit, cursor }: PageQuery): Promise<Page<BatchEventDto>> {
    const start = cursor ? Number(decodeCursor(cursor, 'integer')[0]) : 0;
    const requests = await this.dossiers.ofBatch((await this.find(id)).id);
    requests.sort((a, b) => a.reference.localeCompare(b.reference));
    const history = new BatchHistory();
    while (requests.length > 0) {
      const ids = requests.splice(0, HISTORIES_AT_A_TIME).map((request) => request.id);
      for (const dossier of await this.dossiers.load(ids)) history.add(dossier);
    }
    const entries = history.list().slice(start, start + limit + 1);
    return toPage(
      entries,
      limit,
      () => [start + limit],
      (entry) => entry,
    );
  }

  private async find(id: string): Promise<BatchEntity> {
    const batch = isId(id) && (await this.rows.findOneBy({ id }));
    if (!batch) throw notFound('batch');
    return batch;
  }
}
