import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { digestOfSecret } from '../secret';
import { SignInAttempt } from './sign-in-attempt.entity';

const FREE_TRIES = 5;

/** After the free tries, the wait doubles from 15 seconds up to 16 minutes. */
const NEXT_TRY_AT = `a.last_at + interval '15 seconds' * 2 ^ least(a.count - ${FREE_TRIES}, 6)`;
const FORGOTTEN_BEFORE = `now() - interval '1 day'`;

/**
 * Tries from where a user has lately signed in are counted apart, so that a stranger's guesses do
 * not keep that user out. No e-mail address can pass for this name, since those are in lower case.
 */
export function familiarCounter(email: string): string {
  return `FAMILIAR ${email}`;
}

/** A row's key is a digest of the counter's name, because people type their password for an address too. */
@Injectable()
export class AttemptsRepository {
  constructor(
    @InjectRepository(SignInAttempt) private readonly rows: Repository<SignInAttempt>,
    private readonly database: Database,
  ) {}

  /** The counter of a sign-in from that network address. */
  async counterFor(email: string, address: string | null): Promise<string> {
    const earlier = await this.database.query(
      `SELECT FROM account_log WHERE type = 'signed-in' AND subject = $1 AND address = $2
         AND at > now() - interval '30 days' LIMIT 1`,
      [email, address],
    );
    return earlier.length > 0 ? familiarCounter(email) : email;
  }

  /**
   * Counts a try and returns 0, or returns the seconds to wait if it comes too soon. One statement
   * tests and counts, so that simultaneous guesses gain nothing.
   */
  async count(counter: string): Promise<number> {
    const key = digestOfSecret(counter);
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
  async takeBack(counter: string): Promise<void> {
    await this.rows.decrement({ key: digestOfSecret(counter) }, 'count', 1);
  }

  async clear(email: string): Promise<void> {
    await this.rows.delete({ key: In([email, familiarCounter(email)].map(digestOfSecret)) });
  }

  async deleteForgotten(): Promise<void> {
    await this.rows.createQueryBuilder().delete().where(`last_at < ${FORGOTTEN_BEFORE}`).execute();
  }
}
