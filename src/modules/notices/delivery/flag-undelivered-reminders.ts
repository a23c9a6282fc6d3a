import type { Transaction } from '../../../platform/database/sql';
import { REMINDER_LETTER } from '../messages/occasions';

// In the order of their ids, as the write path takes them.
const LOCK_REQUESTS = `
  SELECT request_id AS id FROM request_states WHERE request_id IN (
    SELECT m.request_id FROM delivery_items i JOIN messages m ON m.id = i.message_id
    WHERE i.delivery_id = ANY ($1))
  ORDER BY request_id FOR NO KEY UPDATE`;

// The official mailbox is where a letter is due. A side without one has it once any of its staff has.
const FLAG = `
  UPDATE request_states s SET reminder_undelivered = copies.undelivered
  FROM (
    SELECT m.request_id, coalesce(
      bool_or(l.last_error IS NOT NULL)
        FILTER (WHERE l.destination_id LIKE 'mailbox:%' AND l.status <> 'dropped'),
      bool_or(l.last_error IS NOT NULL) AND NOT bool_or(l.status = 'delivered')) AS undelivered
    FROM messages m
    JOIN delivery_items i ON i.message_id = m.id
    JOIN deliveries l ON l.id = i.delivery_id AND starts_with(l.occasion, '${REMINDER_LETTER}')
    WHERE m.id IN (SELECT message_id FROM delivery_items WHERE delivery_id = ANY ($1))
    GROUP BY m.request_id
  ) copies
  WHERE s.request_id = copies.request_id AND s.reminder_undelivered <> copies.undelivered`;

/** Shows on each request whether its reminder's mail is stuck. */
export async function flagUndeliveredReminders(
  tx: Transaction,
  deliveries: { id: string; occasion: string }[],
): Promise<void> {
  const ids = deliveries
    .filter(({ occasion }) => occasion.startsWith(REMINDER_LETTER))
    .map(({ id }) => id);
  if (ids.length === 0) return;
  // The copies of one letter end at about the same time; the last to commit must see the others.
  await tx.query(LOCK_REQUESTS, [ids]);
  await tx.query(FLAG, [ids]);
}
