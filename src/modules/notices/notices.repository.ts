import { Injectable } from '@nestjs/common';
import type { Day } from '../../domain/procedure/calendar';
import type { HoldCode } from '../../domain/procedure/state';
import { Database } from '../../platform/database/database';
import type { NoticeEntity } from '../../platform/outbox/notice.entity';
import { awaitsMailboxSql, hasHoldSql, holdsSql } from '../requests/storage/clearance-sql';
import type { Unaddressed } from './audience';
import type { NoticeRow } from './notice';

// A deemed agreement is told once the mailbox has been read, when it is known whether it clears.
const AWAITS_MAILBOX = `kind = 'deemed-positive' AND EXISTS (
  SELECT FROM request_states s WHERE s.request_id = notices.request_id AND ${awaitsMailboxSql('s')} OFFSET 0)`;

/** Events and the other notices wait apart, so that a long sweep does not hold up a password link. */
const OUTBOX = {
  events: `audience IS NULL AND sequence IS NOT NULL AND NOT (${AWAITS_MAILBOX})`,
  others: 'audience IS NULL AND sequence IS NULL',
};
export type OutboxPart = keyof typeof OUTBOX;

/** SQL: when the oldest event that is still in the outbox was stored. */
export const OLDEST_IN_OUTBOX = `(SELECT queued_at FROM notices WHERE ${OUTBOX.events} ORDER BY id LIMIT 1)`;

const COLUMNS = `n.id, n.kind, n.request_id AS "requestId", n.sequence, n.data, n.audience, n.urgent,
  n.created_at AS "createdAt"`;

const HOLDS = holdsSql('s');

/** SQL: what says whether the notice `n` still holds, given its request's state `s`. */
export const STANDING_COLUMNS = `
    s.expires_at > (SELECT legal_now()) AS "isRunning", ${HOLDS} AS holds,
    n.kind = 'warning' AND EXISTS (SELECT FROM notices later WHERE later.request_id = n.request_id
      AND later.kind = 'warning' AND later.id > n.id) AS "warnedAgain",
    s.sequence > n.sequence AND EXISTS (SELECT FROM events later WHERE later.request_id = n.request_id
      AND later.sequence > n.sequence AND later.type IN ('set-aside', 'struck-out')
      AND coalesce(later.data -> 'events', jsonb_build_array(later.data -> 'event'))
        @> jsonb_build_array(jsonb_build_object('sequence', n.sequence))) AS annulled`;

// Each is the first entry of an index, so an idle tick costs the same at any size.
const FIND_WORK = `
  SELECT (SELECT min(id) FROM notices WHERE ${OUTBOX.events}) IS NOT NULL AS events,
    (SELECT min(check_at) FROM warning_plans) <= legal_now() AS warnings,
    (SELECT min(id) FROM notices WHERE ${OUTBOX.others}) IS NOT NULL AS others`;

const take = (part: OutboxPart): string => `
  WITH n AS (SELECT * FROM notices WHERE ${OUTBOX[part]} ORDER BY id LIMIT $1 FOR UPDATE SKIP LOCKED)
  SELECT ${COLUMNS}, n.parties, n.once_key AS "onceKey", n.queued_at AS "queuedAt",
    extract(epoch FROM n.queued_at)::text AS transaction,
    (SELECT json_build_object('requester', r.requester, 'operatorId', r.operator_id,
       'batchId', r.batch_id, 'status', s.recorded_status, 'holds', ${HOLDS})
     FROM requests r JOIN request_states s ON s.request_id = r.id WHERE r.id = n.request_id) AS request,
    (SELECT json_build_object('type', type, 'data', data - 'station', 'version', version,
       'sequence', sequence, 'administration', administration, 'recordedBy', recorded_by, 'dispatch', dispatch,
       'signed', signed, 'isTyped', actor IS NOT NULL)
     FROM events e WHERE e.request_id = n.request_id AND e.sequence = n.sequence) AS event
  FROM n ORDER BY n.id`;

const ROWS = `
  SELECT ${COLUMNS}, extract(epoch FROM now() - n.queued_at)::float8 AS "ageSeconds",
    s.recorded_status AS status, s.last_day AS "lastDay", r.reference, ${STANDING_COLUMNS},
    (SELECT json_build_object('id', b.id, 'name', b.name) FROM batches b WHERE b.id = r.batch_id) AS batch,
    (SELECT data ->> 'lastDay' FROM events WHERE n.kind = 'reminder-offered'
       AND request_id = n.request_id AND sequence = n.sequence) AS "offeredAfter"
  FROM notices n LEFT JOIN request_states s USING (request_id) LEFT JOIN requests r ON r.id = n.request_id`;

const ONCE = 'ON CONFLICT (once_key) WHERE once_key IS NOT NULL DO NOTHING';

@Injectable()
export class NoticesRepository {
  constructor(private readonly database: Database) {}

  async findWork(): Promise<Record<OutboxPart | 'warnings', boolean | null>> {
    return (await this.database.query<Record<OutboxPart | 'warnings', boolean>>(FIND_WORK))[0]!;
  }

  /** Locks the oldest notices that no other instance is addressing. */
  takeFromOutbox(part: OutboxPart, limit: number): Promise<Unaddressed[]> {
    return this.database.query(take(part), [limit]);
  }

  /** This takes them out of the outbox. */
  async setAudiences(notices: Pick<NoticeEntity, 'id' | 'audience' | 'urgent'>[]): Promise<void> {
    await this.database.query(
      `UPDATE notices n SET audience = given.audience, urgent = given.urgent
       FROM jsonb_to_recordset($1) AS given (id bigint, audience text[], urgent boolean)
       WHERE n.id = given.id AND n.id = ANY ($2)`,
      [JSON.stringify(notices), notices.map(({ id }) => id)],
    );
  }

  /** In the order of `ids`. */
  async find(ids: readonly string[]): Promise<NoticeRow[]> {
    const rows = await this.database.query<NoticeRow>(`${ROWS} WHERE n.id = ANY ($1)`, [ids]);
    const byId = new Map(rows.map((row) => [row.id, row]));
    return ids.map((id) => byId.get(id)!);
  }

  /** The next `limit` notices of a mail, oldest first. */
  inMail(deliveryId: string, afterId: string, limit: number): Promise<NoticeRow[]> {
    return this.database.query(
      `${ROWS} WHERE n.id = ANY (ARRAY(
         SELECT notice_id FROM delivery_items WHERE delivery_id = $1 AND notice_id > $2
         ORDER BY notice_id LIMIT $3))
       ORDER BY n.id`,
      [deliveryId, afterId, limit],
    );
  }

  /** A notice for each request that has this hold, among these or all, once for each state of its history. */
  async addHolds(code: HoldCode, requestIds?: readonly string[]): Promise<void> {
    if (requestIds?.length === 0) return;
    await this.database.query(
      `INSERT INTO notices (kind, request_id, data, once_key)
       SELECT 'hold', request_id, jsonb_build_object('code', $1::text, 'sequence', sequence),
         concat_ws(':', 'hold', request_id, $1::text, sequence)
       FROM request_states s WHERE ${hasHoldSql('s', [code])} AND ($2::uuid[] IS NULL OR request_id = ANY ($2))
       ORDER BY request_id ${ONCE}`,
      [code, requestIds],
    );
  }

  /** A notice, once, for each request that has been waiting for the mailbox since `since` or longer. */
  async addMailboxHolds(since: Day): Promise<void> {
    await this.database.query(
      `INSERT INTO notices (kind, request_id, data, once_key)
       SELECT 'hold', request_id, jsonb_build_object('code', 'reply-waiting', 'sequence', sequence),
         concat_ws(':', 'unread', request_id, coalesce(outcome_on, last_day + 1))
       FROM request_states s WHERE ${awaitsMailboxSql('s')} AND in_service_until IS NULL
         AND coalesce(outcome_on, last_day + 1) <= $1
       ORDER BY request_id ${ONCE}`,
      [since],
    );
  }

  /**
   * At most one for an account in each slot of real time. It is one statement that does not wait for
   * the disk, so that the time it takes does not tell whether the account exists.
   */
  async addPasswordReset(email: string, slotSeconds: number): Promise<void> {
    await this.database.query('SET LOCAL synchronous_commit = off');
    await this.database.query(
      `INSERT INTO notices (kind, parties, once_key)
       SELECT 'password-reset', jsonb_build_object('userId', id),
         id || ':reset:' || floor(extract(epoch FROM now()) / $2)
       FROM users WHERE email = $1 AND active ${ONCE}`,
      [email, slotSeconds],
    );
  }
}
