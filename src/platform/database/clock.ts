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

  /** Keeps anybody else from setting it until the transaction ends. */
  async lock(): Promise<void> {
    await this.database.query('SELECT FROM installation FOR UPDATE');
  }

  /** It ticks on from `now`. Outside a sandbox a constraint refuses the change. */
  async set(now: Date): Promise<void> {
    await this.database.query(
      `UPDATE installation
       SET clock_offset_ms = ceil(extract(epoch FROM $1::timestamptz - clock_timestamp()) * 1000)`,
      [now.toISOString()],
    );
  }
}
