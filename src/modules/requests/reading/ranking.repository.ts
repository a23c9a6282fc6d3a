import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import { type Caller, isStaff } from '../../accounts/caller';
import type { RequestFilters } from './request-filters';
import { selectRequests } from './select-requests';

/** No index can hold the counts, which move with the clock, so each call makes them all. */
export const MOST_RANKED = 10_000;

/** By reference, for the incoming requests only. */
export type Ranks = Record<string, number>;

type Counter = (caller: Caller, references: string[], now: Date) => Promise<Ranks>;

/** Prepares `sort=concerned`. The counting is handed in, so that this module reads no private list. */
@Injectable()
export class RankingRepository {
  private counter!: Counter;

  constructor(private readonly database: Database) {}

  countWith(counter: Counter): void {
    this.counter = counter;
  }

  /** The filters, with the ranks that their order needs. */
  async prepare<Filters extends RequestFilters>(
    caller: Caller,
    filters: Filters,
    now: Date,
  ): Promise<Filters & { ranks?: Ranks }> {
    if (filters.sort !== 'concerned') return filters;
    if (!isStaff(caller)) throw new Problem(403, 'forbidden', 'Only staff may sort by concerned.');
    const { text, values } = selectRequests(caller, filters, now);
    const rows = await this.database.query<{ reference: string }>(
      `SELECT r.reference ${text} LIMIT ${MOST_RANKED + 1}`,
      values,
    );
    if (rows.length > MOST_RANKED) {
      const detail = `More than ${MOST_RANKED} requests match, which is too many for this order. Narrow the filters.`;
      throw new Problem(413, 'too-many-matches', detail, { params: { max: MOST_RANKED } });
    }
    const references = rows.map(({ reference }) => reference);
    return { ...filters, ranks: await this.counter(caller, references, now) };
  }
}
