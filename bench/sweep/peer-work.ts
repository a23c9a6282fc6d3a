import type { Pool } from 'pg';
import { addDays, type Day, endOf } from '../../src/domain/procedure/calendar';
import { EVENT_VERSION } from '../../src/domain/procedure/events';
import { COUNTRIES, type Country } from '../../src/domain/procedure/parties';
import { digestOf } from '../../src/modules/requests/history/digest';
import type { Statement, Transaction } from '../../src/platform/database/sql';
import { DAY_OF_EXPIRY } from './backlog';

/** A peer's job carries all that it needs, so a peer neither locks nor reads the request. */
export interface Timer {
  requestId: string;
  requester: Country;
  operatorId: string;
  lodgedAt: string;
  lastDay: Day;
  sequence: number;
  digest: string;
}

export const TIMERS = `
  SELECT jsonb_build_object('requestId', request_id, 'requester', requester, 'operatorId', operator_id,
    'lodgedAt', lodged_at, 'lastDay', last_day, 'sequence', sequence, 'digest', digest) AS timer
  FROM request_states ORDER BY request_id`;

/** The same event, digest, state and notice as the job writes, through the same single statement. */
export async function recordDeemed(pool: Pool, timers: Timer[]): Promise<void> {
  const rows = noRows();
  for (const { requestId, requester, operatorId, lodgedAt, lastDay, ...head } of timers) {
    const [sequence, outcomeOn] = [head.sequence + 1, addDays(lastDay, 1)];
    const event = {
      requestId,
      sequence,
      version: EVENT_VERSION,
      type: 'deemed-positive' as const,
      data: { lastDay },
      administration: null,
      recordedBy: null,
      actor: null,
      attachments: [],
      dispatch: null,
      effectiveOn: outcomeOn,
      effectiveAt: endOf(lastDay),
      recordedAt: DAY_OF_EXPIRY,
    };
    const digest = digestOf(event, head.digest);
    rows.events.push({ ...event, digest });
    rows.states.push({
      requestId,
      requester,
      operatorId,
      lodgedAt,
      recordedStatus: 'deemed-positive',
      outcomeOn,
      reversed: false,
      holds: [],
      predatesHolds: false,
      undispatchedBy: [],
      sequence,
      digest,
    });
    rows.notices.push({
      requestId,
      sequence,
      administrations: COUNTRIES,
      operatorId,
      urgent: false,
    });
  }
  const send = (statement: Statement, values: unknown[]): unknown =>
    pool.query({ ...statement, values });
  await writeRows({ send } as unknown as Transaction, rows);
}
