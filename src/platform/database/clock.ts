import { Injectable } from '@nestjs/common';
import { type Day, dayOf } from '../../domain/procedure/calendar';
import { Database } from './database';

/** The one clock of the procedure: PostgreSQL's, which a sandbox can move. */
@Injectable()
export class Clock {
  constructor(private readonly database: Database) {}

  async now(): Promise<Date> {
    const [row] = await this.database.query<{ now: Date }>('SELECT legal_now() AS now');
    return row!.now;
  }

  async today(): Promise<Day> {
    return dayOf(await this.now());
  }

  /**
   * What it showed at a real instant, which differs only in a sandbox, and never more than it shows now.
   * An instant that is still far ahead can only have been meant as legal time.
   */
  async at(instant: Date): Promise<Date> {
    const [row] = await this.database.query<{ at: Date }>(
      `SELECT least(legal_now(), $1::timestamptz + interval '1 millisecond' * coalesce(
         CASE WHEN $1 > now() + interval '1 day' THEN 0 END,
         (SELECT offset_before_ms FROM clock_moves WHERE moved_at > $1 ORDER BY moved_at LIMIT 1),
         clock_offset_ms)) AS at FROM installation`,
      [instant.toISOString()],
    );
    return row!.at;
  }

  /** Keeps anybody else from setting it until the transaction ends. */
  async lock(): Promise<void> {
    await this.database.query('SELECT FROM installation FOR UPDATE');
  }

  /** It ticks on from `now`. Outside a sandbox a constraint refuses the change. */
  async set(now: Date): Promise<void> {
    await this.database.query(
      `WITH move AS (INSERT INTO clock_moves SELECT clock_timestamp(), clock_offset_ms FROM installation
         ON CONFLICT DO NOTHING)
       UPDATE installation
       SET clock_offset_ms = ceil(extract(epoch FROM $1::timestamptz - clock_timestamp()) * 1000)`,
      [now.toISOString()],
    );
  }
}
