import { LETTER_TYPES } from '../../../domain/procedure/events';
import { HOLD_CODES } from '../../../domain/procedure/state';
import type { Transaction } from '../../../platform/database/sql';
import { hasHoldSql } from '../../requests/storage/clearance-sql';
import { TICK } from '../messages/occasions';

// A formal letter is written in the name of the side that acted, so there is none for an act that
// the other side recorded. A side that reads the register gets one for a lodging and a reminder only.
// Nobody writes that a request is deemed positive while it is held.
const TAKE_NOTICES = `
  WITH taken AS (
    UPDATE notices SET dispatched_at = now() WHERE id = ANY (ARRAY(
      SELECT id FROM notices WHERE dispatched_at IS NULL ORDER BY id LIMIT $1
      FOR UPDATE SKIP LOCKED))
    RETURNING *
  ), made AS (
    INSERT INTO messages (kind, request_id, sequence, administrations, operator_ids, letter_to,
      occasion, urgent, created_at, queued_at, dispatched)
    SELECT e.type, n.request_id, n.sequence, n.administrations,
      array_remove(ARRAY[n.operator_id], NULL),
      CASE
        WHEN e.type IN ('lodged', 'reminder-sent') THEN other.code
        WHEN e.type <> ALL ($2) OR e.data #>> '{event,type}' = 'commented' THEN NULL
        WHEN e.type = 'deemed-positive' AND EXISTS (SELECT FROM request_states s
          WHERE s.request_id = n.request_id AND ${hasHoldSql('s', HOLD_CODES)}) THEN NULL
        WHEN other.by_correspondence OR e.administration IS NOT NULL AND e.version > 1 AND e.dispatch IS NULL
          THEN other.code END,
      CASE
        WHEN e.type IN ('reminder-offered', 'deemed-positive') THEN '${TICK}'
        WHEN e.type = 'reminder-sent' AND e.data -> 'automatic' = 'true' THEN '${TICK}'
        WHEN e.type = 'lodged' AND n.batch_id IS NOT NULL THEN 'batch:' || n.batch_id
        ELSE 'act:' || extract(epoch FROM n.created_at) END,
      n.urgent, e.recorded_at, n.created_at, true
    FROM taken n JOIN events e USING (request_id, sequence)
    LEFT JOIN administrations other
      ON other.code <> coalesce(e.administration, (SELECT requester FROM requests WHERE id = n.request_id))
      AND other.code IS DISTINCT FROM e.recorded_by
    ORDER BY n.id
    RETURNING id, kind, request_id
  ), replanned AS (
    INSERT INTO warning_plans (request_id, check_at)
    SELECT DISTINCT request_id, timestamptz 'epoch' FROM made
    WHERE kind IN ('lodged', 'reminder-sent', 'extension-accepted', 'set-aside', 'struck-out', 'dispatched')
    ORDER BY request_id
    ON CONFLICT (request_id) DO UPDATE SET check_at = excluded.check_at
  )
  SELECT id FROM made`;

const TAKE_MESSAGES = `
  UPDATE messages SET dispatched = true WHERE id = ANY (ARRAY(
    SELECT id FROM messages WHERE NOT dispatched ORDER BY id LIMIT $1 FOR UPDATE SKIP LOCKED))
  RETURNING id`;

/** Makes messages of the write path's oldest notices, and has their warnings planned again. */
export async function takeNotices(tx: Transaction, limit: number): Promise<string[]> {
  const rows = await tx.query<{ id: string }>(TAKE_NOTICES, [limit, LETTER_TYPES]);
  return rows.map(({ id }) => id);
}

/** The oldest warnings and announcements. */
export async function takeMessages(tx: Transaction, limit: number): Promise<string[]> {
  return (await tx.query<{ id: string }>(TAKE_MESSAGES, [limit])).map(({ id }) => id);
}
