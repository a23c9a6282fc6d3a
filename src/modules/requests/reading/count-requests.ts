import type { Caller } from '../../accounts/caller';
import type { Sql } from '../../../platform/database/sql';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import { statusSql } from '../storage/status-sql';
import type { RequestFilters } from './request-filters';
import { selectRequests } from './select-requests';

export interface Counts {
  total: number;
  byStatus: Record<Status, number>;
}

export async function countRequests(
  sql: Sql,
  caller: Caller,
  filters: RequestFilters & { upTo?: number },
  now: Date,
): Promise<Counts> {
  const { text, values, bind, lodgedAt } = selectRequests(caller, filters, now);
  // Without an order, PostgreSQL reads the table from its start until it has met enough of them.
  const cap = filters.upTo ? `ORDER BY ${lodgedAt} DESC LIMIT ${bind(filters.upTo)}` : '';
  const rows = await sql.query<{ status: Status; count: number }>(
    `SELECT status, count(*)::integer AS count
     FROM (SELECT ${statusSql('s', bind(now.toISOString()))} AS status ${text} ${cap}) AS selected
     GROUP BY status`,
    values,
  );
  const byStatus = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Counts['byStatus'];
  for (const { status, count } of rows) byStatus[status] = count;
  return { total: rows.reduce((sum, { count }) => sum + count, 0), byStatus };
}
