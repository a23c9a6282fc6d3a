import { Injectable } from '@nestjs/common';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import type { Day } from '../../../domain/procedure/calendar';
import { Database } from '../../../platform/database/database';
import { type Page, toPage } from '../../../platform/http/paging';
import { type Caller, isStaff } from '../../accounts/caller';
import { statusSql } from '../storage/status-sql';
import { cursorParts, orderRequests, type Place } from './order-requests';
import { RankingRepository } from './ranking.repository';
import type { RequestFilters } from './request-filters';
import { selectRequests } from './select-requests';

// Only open requests are counted one by one, since only their status can change with the clock.
const COUNT_ALL = `
  SELECT status, sum(count)::integer AS count FROM (
    SELECT operator_id, status, count FROM closed_counts
    UNION ALL SELECT operator_id, ${statusSql('s', '$1')}, 1 FROM request_states s WHERE expires_at IS NOT NULL
  ) AS parts WHERE $2 OR operator_id = $3 GROUP BY status`;

const REPLACED_IN_TURN = `
  WITH RECURSIVE back AS (
    SELECT id, replaces_id, ARRAY[]::text[] COLLATE "C" AS line FROM requests WHERE id = ANY ($1::uuid[])
    UNION ALL SELECT back.id, r.replaces_id, line || r.reference FROM back JOIN requests r ON r.id = back.replaces_id
  ) SELECT id, line FROM back WHERE replaces_id IS NULL`;

export interface Listing extends RequestFilters {
  limit: number;
  cursor?: string;
}

interface Listed {
  id: string;
  reference: string;
}

export interface Counts {
  total: number;
  byStatus: Record<Status, number>;
}

/** Searches the register. It gives ids and counts; `DossiersRepository` loads the requests. */
@Injectable()
export class RegisterRepository {
  constructor(
    private readonly database: Database,
    private readonly ranking: RankingRepository,
  ) {}

  /** One page of ids, with every status taken at `now`. */
  async listIds(caller: Caller, listing: Listing, now: Date): Promise<Page<string>> {
    const { items, nextCursor } = await this.list(caller, listing, now);
    return { items: items.map(({ id }) => id), nextCursor };
  }

  async list(caller: Caller, asked: Listing, now: Date): Promise<Page<Listed>> {
    const listing = await this.ranking.prepare(caller, asked, now);
    const selection = selectRequests(caller, listing, now);
    const { text, values, bind } = selection;
    const { key, direction, isBeyond } = orderRequests(selection, listing, now);
    const rows = await this.database.query<Listed & Place>(
      `SELECT r.id, ${key} AS key, r.reference ${text} AND ${isBeyond(key, 'r.reference')}
       ORDER BY key ${direction}, r.reference ${direction} LIMIT ${bind(listing.limit + 1)}`,
      values,
    );
    return toPage(rows, listing.limit, cursorParts, (row) => row);
  }

  /** For each of these, the references of the request that it replaces, of the one that this replaces, and so on. */
  async replacedInTurn(ids: string[]): Promise<Map<string, string[]>> {
    if (ids.length === 0) return new Map();
    const rows = await this.database.query<{ id: string; line: string[] }>(REPLACED_IN_TURN, [ids]);
    return new Map(rows.map(({ id, line }) => [id, line]));
  }

  /** Those of these references whose station was on air at the end of `day`. */
  async onAirAmong(references: string[], day: Day): Promise<Set<string>> {
    const rows = await this.database.query<{ reference: string }>(
      `SELECT reference FROM requests r JOIN request_states s ON s.request_id = r.id
       WHERE reference = ANY ($1) AND in_service_from <= $2 AND coalesce(in_service_until > $2, true)`,
      [references, day],
    );
    return new Set(rows.map(({ reference }) => reference));
  }

  /** The operators of both sides that some request names. Without the inner order, the index is not used. */
  async operatorNames(): Promise<string[]> {
    const rows = await this.database.query<{ name: string }>(
      `SELECT name FROM operators o
       WHERE (SELECT true FROM requests r WHERE r.operator_id = o.id ORDER BY lodged_at LIMIT 1)
       ORDER BY name_key`,
    );
    return [...new Set(rows.map(({ name }) => name))];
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
