import type { Sql } from '../../platform/database/sql';
import { LETTER } from './messages/occasions';

// The record of a formal letter, or of a mail to an official mailbox, is evidence and stays.
const PRUNE_DELIVERIES = `
  WITH pruned AS (
    DELETE FROM deliveries l USING destinations d
    WHERE l.destination_id = d.id AND l.finished_at < now() - interval '90 days'
      AND NOT starts_with(d.id, 'mailbox:') AND NOT starts_with(l.occasion, '${LETTER}')
    RETURNING l.id
  )
  DELETE FROM delivery_items WHERE delivery_id = ANY (ARRAY(SELECT id FROM pruned))`;

// Ids follow time, so each of these walks an index from its old end and stops.
const PRUNE_OUTBOX = `
  DELETE FROM notices WHERE dispatched_at IS NOT NULL AND id < coalesce(
    (SELECT id FROM notices WHERE created_at > now() - interval '1 day' ORDER BY id LIMIT 1),
    (SELECT max(id) + 1 FROM notices))`;

const PRUNE_INBOXES = `
  DELETE FROM inbox_entries e USING users u LEFT JOIN LATERAL (
    SELECT message_id FROM inbox_entries JOIN messages m ON m.id = message_id
    WHERE inbox_entries.user_id = u.id AND m.created_at > (SELECT legal_now()) - interval '1 year'
    ORDER BY message_id LIMIT 1) oldest_kept ON true
  WHERE e.user_id = u.id
    AND e.message_id < coalesce(oldest_kept.message_id, (SELECT max(id) + 1 FROM messages))`;

/** Forgets routine deliveries after 90 days, inbox entries after a year, and the spent outbox. */
export async function pruneDeliveries(sql: Sql): Promise<void> {
  for (const statement of [PRUNE_DELIVERIES, PRUNE_OUTBOX, PRUNE_INBOXES])
    await sql.query(statement);
}
