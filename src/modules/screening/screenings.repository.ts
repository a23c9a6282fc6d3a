import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Station } from '../../domain/stations/station';
import { Database } from '../../platform/database/database';
import { ScreeningEntity } from '../requests/entities/screening.entity';
import type { Screening } from './screening';
import type { Outcome } from './threads/worker';

// The lock is on the screening alone, which no act touches.
const CLAIM = `
    SELECT request_id AS id, (SELECT station FROM requests WHERE id = request_id)
    FROM screenings WHERE result IS NULL AND failure IS NULL
    ORDER BY request_id LIMIT $1 FOR UPDATE SKIP LOCKED`;

// The first result stands, whoever computes another.
const KEEP = `
    UPDATE screenings s
    SET result = given.outcome -> 'result', failure = given.outcome ->> 'failure',
        margin_db = (given.outcome #>> '{result,marginDb}')::double precision
    FROM unnest($1::uuid[], $2::jsonb[]) AS given (id, outcome)
    WHERE s.request_id = given.id AND s.result IS NULL`;

@Injectable()
export class ScreeningsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(ScreeningEntity) private readonly screenings: Repository<ScreeningEntity>,
  ) {}

  async keptFor(requestId: string): Promise<Screening | null> {
    return (
      ((await this.screenings.findOneBy({ requestId }))?.result as Screening | undefined) ?? null
    );
  }

  /** Requests not yet screened, which other instances pass over until the transaction ends. */
  claimPending(limit: number): Promise<{ id: string; station: Station }[]> {
    return this.database.query(CLAIM, [limit]);
  }

  async keep(ids: string[], outcomes: Outcome[]): Promise<void> {
    await this.database.query(KEEP, [ids, outcomes.map((outcome) => JSON.stringify(outcome))]);
  }
}
