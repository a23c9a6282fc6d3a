import { Injectable } from '@nestjs/common';
import type { Country } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import type { Triage } from '../entities/handling.entity';
import { handlerJsonSql, triageSql } from '../storage/handling-sql';
import type { HandlerDto, HandlingDto } from './handling.dto';

export interface Handling {
  handler: HandlerDto | null;
  triage: Triage | null;
}

const READ = `
  SELECT ${handlerJsonSql('$2')} AS handler, ${triageSql('$2')} AS triage
  FROM unnest($1::uuid[]) WITH ORDINALITY AS r (id, position)
  LEFT JOIN screenings m ON m.request_id = r.id ORDER BY position`;

// In the order of the ids, so that two colleagues who do this at once cannot deadlock.
const WRITE = `
  INSERT INTO handlings AS h (request_id, administration, handler_id, triage)
  SELECT id, $2, $4::uuid, $6 FROM unnest($1::uuid[]) AS id ORDER BY id
  ON CONFLICT (request_id, administration) DO UPDATE
  SET handler_id = CASE WHEN $3 THEN excluded.handler_id ELSE h.handler_id END,
    triage = CASE WHEN $5 THEN excluded.triage ELSE h.triage END`;

@Injectable()
export class HandlingRepository {
  constructor(private readonly database: Database) {}

  /** In the order of `ids`. */
  async read(ids: readonly string[], own: Country): Promise<Handling[]> {
    return ids.length > 0 ? this.database.query(READ, [ids, own]) : [];
  }

  async write(
    ids: readonly string[],
    own: Country,
    { handler, triage }: HandlingDto,
  ): Promise<void> {
    await this.database.query(WRITE, [
      ids,
      own,
      handler !== undefined,
      handler,
      triage !== undefined,
      triage,
    ]);
  }
}
