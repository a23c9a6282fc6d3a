import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { digestOfSecret } from '../secret';
import { SignInAttempt } from './sign-in-attempt.entity';

const FREE_TRIES = 5;

/** After the free tries, the wait doubles from 15 seconds up to 16 minutes. */
const NEXT_TRY_AT = `a.last_at + interval '15 seconds' * 2 ^ least(a.count - ${FREE_TRIES}, 6)`;
const FORGOTTEN_BEFORE = `now() - interval '1 day'`;

/** A row's key is a digest of the e-mail address, because people type their password there too. */
@Injectable()
export class AttemptsRepository {
  constructor(
    @InjectRepository(SignInAttempt) private readonly rows: Repository<SignInAttempt>,
    private readonly database: Database,
  ) {}

  /**
   * Counts a try and returns 0, or returns the seconds to wait if it comes too soon. One statement
   * tests and counts, so that simultaneous guesses gain nothing.
   */
  async count(email: string): Promise<number> {
    const key = digestOfSecret(email);
    const counted = await this.database.query(
      `INSERT INTO sign_in_attempts AS a (key, count, last_at) VALUES ($1, 1, now())
       ON CONFLICT (key) DO UPDATE SET last_at = now(),
         count = CASE WHEN a.last_at < ${FORGOTTEN_BEFORE} THEN 1 ELSE a.count + 1 END
       WHERE a.count < ${FREE_TRIES} OR ${NEXT_TRY_AT} <= now()
       RETURNING count`,
      [key],
    );
    if (counted.length > 0) return 0;
    const wait = await this.rows
      .createQueryBuilder('a')
      .select(`ceil(extract(epoch FROM ${NEXT_TRY_AT} - now()))::int`, 'seconds')
      .where({ key })
      .getRawOne<{ seconds: number }>();
    return Math.max(1, wait?.seconds ?? 1);
  }

  /** Takes back one try that was neither a guess nor a full success. */
  async takeBack(email: string): Promise<void> {
    await this.rows.decrement({ key: digestOfSecret(email) }, 'count', 1);
  }

  async clear(email: string): Promise<void> {
    await this.rows.delete({ key: digestOfSecret(email) });
  }

  async deleteForgotten(): Promise<void> {
    await this.rows.createQueryBuilder().delete().where(`last_at < ${FORGOTTEN_BEFORE}`).execute();
  }
}
