import type { Transaction } from '../../../platform/database/sql';
import { IS_FOR_USER } from '../messages/audience';

const FILL_INBOXES = `
  INSERT INTO inbox_entries (user_id, message_id)
  SELECT u.id, m.id FROM messages m JOIN users u ON ${IS_FOR_USER}
  WHERE m.id = ANY ($1) AND m.readers IN ('staff', 'admins')`;

// An Administration's own system hears of every event, those of its own officers too.
const QUEUE_WEBHOOKS = `
  INSERT INTO deliveries (destination_id, occasion, message_id, status, due_at)
  SELECT 'webhook:' || w.id, m.occasion, m.id, 'pending', m.created_at
  FROM webhooks w JOIN messages m ON CASE
    WHEN w.operator_id IS NOT NULL THEN w.operator_id = ANY (m.operator_ids)
    ELSE m.sequence IS NOT NULL OR w.administration = ANY (m.administrations) END
  WHERE m.id = ANY ($1)`;

export async function fillInboxes(tx: Transaction, messageIds: string[]): Promise<void> {
  await tx.query(FILL_INBOXES, [messageIds]);
}

export async function queueWebhooks(tx: Transaction, messageIds: string[]): Promise<void> {
  await tx.query(QUEUE_WEBHOOKS, [messageIds]);
}
