import { Injectable } from '@nestjs/common';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import { Database } from '../../../platform/database/database';
import { decodeCursor, type Page, toPage } from '../../../platform/http/paging';
import { type Caller, isStaff } from '../../accounts/caller';
import { statusSql } from '../storage/status-sql';
import type { RequestFilters, Sort } from './request-filters';
import { selectRequests } from './select-requests';

interface Ordering {
  key: (terms: { lodgedAt: string; now: () => string }) => string;
  kind: 'instant' | 'integer' | 'text';
  descending: boolean;
}

const byMargin = (sign: string): Ordering => ({
  key: () => `coalesce(round(${sign}m.margin_db * 1000)::bigint, 2147483647)`,
  kind: 'integer',
  descending: false,
});

const ORDERINGS: Record<Sort, Ordering> = {
  newest: { key: ({ lodgedAt }) => lodgedAt, kind: 'instant', descending: true },
  oldest: { key: ({ lodgedAt }) => lodgedAt, kind: 'instant', descending: false },
  due: {
    key: ({ now }) => `CASE WHEN s.recorded_status = 'awaiting-response' OR s.expires_at > ${now()}
      THEN s.expires_at ELSE '2999-12-31T00:00:00Z' END`,
    kind: 'instant',
    descending: false,
  },
  name: { key: () => 'r.search_text', kind: 'text', descending: false },
  margin: byMargin(''),
  'margin-desc': byMargin('-'),
};

// Only open requests are counted one by one, since only their status can change with the clock.
const COUNT_ALL = `
  SELECT status, sum(count)::integer AS count FROM (
    SELECT operator_id, status, count FROM closed_counts
    UNION ALL SELECT operator_id, ${statusSql('s', '$1')}, 1 FROM request_states s WHERE expires_at IS NOT NULL
  ) AS parts WHERE $2 OR operator_id = $3 GROUP BY status`;

export interface Listing extends RequestFilters {
  limit: number;
  cursor?: string;
}

export interface Counts {
  total: number;
  byStatus: Record<Status, number>;
}

/** Searches the register. It gives ids and counts; `DossiersRepository` loads the requests. */
@Injectable()
export class RegisterRepository {
  constructor(private readonly database: Database) {}

  /** One page of ids, with every status taken at `now`. */
  async listIds(caller: Caller, listing: Listing, now: Date): Promise<Page<string>> {
    const { text, values, bind, lodgedAt } = selectRequests(caller, listing, now);
    const { kind, descending, ...ordering } = ORDERINGS[listing.sort ?? 'newest'];
    const key = ordering.key({ lodgedAt, now: () => bind(now.toISOString()) });
    const last = listing.cursor && decodeCursor(listing.cursor, kind, 'text').map(bind);
    const beyond = descending ? '<' : '>';
    // The second condition adds nothing, but an index that lacks the reference can start from it.
    const after = last
      ? `AND (${key}, r.reference) ${beyond} (${last.join(', ')}) AND ${key} ${beyond}= ${last[0]}`
      : '';
    const direction = descending ? 'DESC' : 'ASC';
    const rows = await this.database.query<{ id: string; key: Date | string; reference: string }>(
      `SELECT r.id, ${key} AS key, r.reference ${text} ${after}
     ORDER BY key ${direction}, r.reference ${direction} LIMIT ${bind(listing.limit + 1)}`,
      values,
    );
    return toPage(
      rows,
      listing.limit,
      (row) => [row.key instanceof Date ? row.key.toISOString() : row.key, row.reference],
      ({ id }) => id,
    );
  }

  async count(
    caller: Caller,
    filters: RequestFilters & { upTo?: number },
    now: Date,
  ): Promise<Counts> {
    const { text, values, bind, lodgedAt, isFiltered } = selectRequests(caller, filters, now);
    // Without an order, PostgreSQL reads the table from its start until it has met enough of them.
    const cap = filters.upTo ? `ORDER BY ${lodgedAt} DESC LIMIT ${bind(filters.upTo)}` : '';
    const countSelected = `SELECT status, count(*)::integer AS count
      FROM (SELECT ${statusSql('s', bind(now.toISOString()))} AS status ${text} ${cap}) AS selected
      GROUP BY status`;
    const rows: { status: Status; count: number }[] = await (isFiltered || cap
      ? this.database.query(countSelected, values)
      : this.database.query(COUNT_ALL, [now, isStaff(caller), caller.operatorId]));
    const byStatus = Object.fromEntries(
      STATUSES.map((status) => [status, 0]),
    ) as Counts['byStatus'];
    for (const { status, count } of rows) byStatus[status] = count;
    return { total: rows.reduce((sum, { count }) => sum + count, 0), byStatus };
  }
}
