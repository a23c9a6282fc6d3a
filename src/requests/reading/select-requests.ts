import type { Caller } from '../../accounts/caller';
import { operatorKey } from '../../accounts/operators/operators';
import { dayOf, startOf } from '../../procedure/calendar';
import { neighbourOf } from '../../procedure/parties';
import { foldText } from '../../validation/fold-text';
import { isStaff } from '../history/visibility';
import { hasStatusSql } from '../storage/status-sql';
import type { RequestFilters } from './request-filters';

/** `FROM … WHERE …` over requests `r`, their states `s` and their screenings `m`. */
export interface Selection {
  text: string;
  values: unknown[];
  /** Adds a value to `values`, and returns its placeholder. */
  bind(value: unknown): string;
}

/** The requests that `caller` may see and `filters` let through. Lists, counts and exports share it. */
export function selectRequests(caller: Caller, filters: RequestFilters, now: Date): Selection {
  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${values.push(value)}`;
  const bindNow = (): string => bind(now.toISOString());
  const { status, direction, operator, dueBefore, q, awaiting, batch, marginMin, marginMax } =
    filters;
  const own = caller.administration;

  // An operator's account with no operator is compared with NULL, and so sees nothing.
  const conditions = [isStaff(caller) ? 'true' : `r.operator_id = ${bind(caller.operatorId)}`];
  if (status)
    conditions.push(`(${status.map((one) => hasStatusSql('s', one, bindNow)).join(' OR ')})`);
  if (direction)
    conditions.push(`s.requester = ${bind(direction === 'outgoing' ? own : neighbourOf(own))}`);
  if (operator) {
    conditions.push(
      `r.operator_id IN (SELECT id FROM operators WHERE name_key = ${bind(operatorKey(operator))})`,
    );
  }
  if (dueBefore) conditions.push(`s.expires_at <= ${bind(startOf(dueBefore).toISOString())}`);
  if (dueBefore || awaiting) {
    conditions.push(
      `s.expires_at IS NOT NULL AND (s.recorded_status <> 'reminded' OR s.expires_at > ${bindNow()})`,
    );
  }
  if (awaiting === 'consent') {
    conditions.push(`r.id IN (SELECT request_id FROM extensions WHERE recorded_status = 'pending'
      AND proposed_by <> ${bind(own)} AND until >= ${bind(dayOf(now))})`);
  }
  if (awaiting === 'answer') {
    conditions.push(
      `s.requester = ${bind(own)} AND r.id IN (SELECT request_id FROM questions WHERE answer IS NULL)`,
    );
  }
  if (q?.trim())
    conditions.push(`r.search_text LIKE ${bind(`%${foldText(q).replace(/[\\%_]/g, '\\$&')}%`)}`);
  if (batch) conditions.push(`r.batch_id = ${bind(batch)}`);
  if (marginMin !== undefined) conditions.push(`m.margin_db >= ${bind(marginMin)}`);
  if (marginMax !== undefined) conditions.push(`m.margin_db < ${bind(marginMax)}`);

  // Outer joins, although each finds exactly one row: PostgreSQL drops those that nothing reads.
  const text = `FROM requests r
    LEFT JOIN request_states s ON s.request_id = r.id
    LEFT JOIN screenings m ON m.request_id = r.id
    WHERE ${conditions.join(' AND ')}`;
  return { text, values, bind };
}
