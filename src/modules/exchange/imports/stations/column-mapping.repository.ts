import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, type Repository } from 'typeorm';
import { headersKey } from '../../reading/headers/headers-key';
import type { Mapping, ReadColumn } from '../../reading/reading';
import { ColumnMappingEntity } from './column-mapping.entity';

/** For each user. The oldest give way. */
const MAX_KEPT = 50;

@Injectable()
export class ColumnMappingRepository {
  constructor(
    @InjectRepository(ColumnMappingEntity) private readonly table: Repository<ColumnMappingEntity>,
  ) {}

  /** A user's mappings, by the key of the headers that each was made for. */
  async of(userId: string): Promise<Record<string, Mapping[]>> {
    const kept = await this.table.findBy({ userId });
    return Object.fromEntries(kept.map(({ headersKey, mappings }) => [headersKey, mappings]));
  }

  async keep(userId: string, columns: ReadColumn[]): Promise<void> {
    const mappings = columns.flatMap(({ letter, chosen }) =>
      chosen === null ? [] : { source: letter, target: chosen },
    );
    if (mappings.length === 0) return;
    await this.table.upsert(
      { userId, headersKey: headersKey(columns), mappings, keptAt: () => 'now()' },
      ['userId', 'headersKey'],
    );
    const old = await this.table.find({
      where: { userId },
      order: { keptAt: 'DESC' },
      skip: MAX_KEPT,
    });
    if (old.length === 0) return;
    await this.table.delete({ userId, headersKey: In(old.map((each) => each.headersKey)) });
  }
}
