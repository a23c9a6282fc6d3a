import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { type Day, LEGAL_ZONE } from '../../../domain/procedure/calendar';
import { Database } from '../../../platform/database/database';
import { isReadOnly } from '../../../platform/database/session';
import { Mailbox } from './mailbox.entity';

const TODAY = `(legal_now() AT TIME ZONE '${LEGAL_ZONE}')::date`;
const THE_ROW = { id: true };

@Injectable()
export class MailboxRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Mailbox) private readonly rows: Repository<Mailbox>,
  ) {}

  find(): Promise<Mailbox | null> {
    return this.rows.findOneBy(THE_ROW);
  }

  /** A deemed agreement that is on record by now has been announced, and does not wait for a first reading. */
  async beginToWatch(): Promise<void> {
    // On a standby the job does it, once that is promoted.
    if (await isReadOnly(this.database)) return;
    await this.database.query(
      `INSERT INTO mailbox (read_on)
       SELECT least(${TODAY}, min(last_day)) FROM request_states
       WHERE expires_at IS NOT NULL AND recorded_status = 'reminded'
       ON CONFLICT DO NOTHING`,
    );
  }

  async forget(): Promise<boolean> {
    return (await this.rows.delete(THE_ROW)).affected === 1;
  }

  /**
   * Whether this instance is to read now. A new day makes a reading due at once, because deemed
   * agreements wait for it. `least` is for a sandbox whose clock was put back.
   */
  async claimReading(everySeconds: number): Promise<boolean> {
    const claimed = await this.database.query(
      `UPDATE mailbox SET next_read_at = now() + make_interval(secs => $1), tried_on = ${TODAY},
         read_on = least(read_on, ${TODAY})
       WHERE next_read_at <= now() OR tried_on IS DISTINCT FROM ${TODAY} RETURNING id`,
      [everySeconds],
    );
    return claimed.length > 0;
  }

  /** While a long reading advances, no other instance starts one. */
  async noteTakenUpTo(folder: string, uid: number, everySeconds: number): Promise<void> {
    await this.database.query(
      `UPDATE mailbox SET folder = $1, next_read_at = now() + make_interval(secs => $3),
         last_uid = CASE WHEN folder = $1 THEN greatest(last_uid, $2) ELSE $2 END`,
      [folder, uid, everySeconds],
    );
  }

  async noteRead(begunOn: Day): Promise<void> {
    await this.database.query(
      `UPDATE mailbox SET read_on = least(greatest(read_on, $1), ${TODAY}), read_at = now(), failure = NULL`,
      [begunOn],
    );
  }

  async noteFailure(failure: string): Promise<void> {
    await this.rows.update(THE_ROW, { failure });
  }
}
