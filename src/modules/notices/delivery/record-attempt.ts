import type { Sql, Transaction } from '../../../platform/database/sql';
import { announceHolds } from '../messages/announce-holds';
import { LETTER } from '../messages/occasions';
import { FIRST_RETRY_SECONDS, secondsUntilRetry } from './backoff';
import type { Attempt, Sent } from './channel';
import type { DeliveryFailure } from './delivery-failure';
import { flagUndeliveredReminders } from './flag-undelivered-reminders';

const KEEP_ORDER_SECONDS = 600;

const REQUESTS_IN = `
  SELECT m.request_id FROM delivery_items i JOIN messages m ON m.id = i.message_id
  WHERE i.delivery_id = ANY ($1)`;

export async function recordDropped(tx: Transaction, attempt: Attempt): Promise<void> {
  await tx.query(
    `UPDATE deliveries SET status = 'dropped', finished_at = now(), last_error = NULL
     WHERE id = $1 AND status = 'pending'`,
    [attempt.id],
  );
  await flagUndeliveredReminders(tx, [attempt]);
}

export async function recordDelivered(
  tx: Transaction,
  attempt: Attempt,
  sent: Sent,
): Promise<void> {
  await tx.query('UPDATE destinations SET failure = NULL WHERE id = $1 AND failure IS NOT NULL', [
    attempt.destinationId,
  ]);
  await tx.query(
    `UPDATE deliveries SET status = 'delivered', finished_at = now(), sent_to = $2,
       attempts = attempts + 1, last_error = NULL
     WHERE id = $1`,
    [attempt.id, sent.to],
  );
  if (attempt.channel === 'mail') await resumeMail(tx);
  await sent.record?.(tx);
  await flagUndeliveredReminders(tx, [attempt]);
}

/** All mail goes through one server: once it takes a mail, nobody else needs to wait any longer. */
async function resumeMail(sql: Sql): Promise<void> {
  await sql.query(
    `UPDATE destinations SET failure = NULL, paused_until = now() WHERE id IN (
       SELECT id FROM destinations WHERE channel = 'mail' AND failure = 'unreachable'
       FOR NO KEY UPDATE SKIP LOCKED)`,
  );
}

/**
 * Mails to one reader keep their order, so the destination waits as a whole and what is behind
 * shares the failure. A mail that keeps being turned down waits by itself, as each webhook call
 * does: one that a receiver chokes on must not hold up a last warning.
 */
export async function recordFailure(
  tx: Transaction,
  attempt: Attempt,
  { kind, message }: DeliveryFailure,
): Promise<void> {
  const wait = kind === 'refused' ? undefined : secondsUntilRetry(attempt.failingForSeconds);
  const holdsItsPlace = kind === 'unreachable' || attempt.failingForSeconds < KEEP_ORDER_SECONDS;
  const inOrder = attempt.channel === 'mail' && holdsItsPlace;
  const pause = inOrder ? (wait ?? 0) : kind === 'unreachable' ? FIRST_RETRY_SECONDS : 0;
  await tx.query(
    `UPDATE destinations SET failure = $2, paused_until = now() + make_interval(secs => $3)
     WHERE id = $1`,
    [attempt.destinationId, kind, pause],
  );
  await tx.query(
    `UPDATE deliveries SET attempts = attempts + 1, last_error = $2, status = $3,
       failing_since = coalesce(failing_since, now()),
       finished_at = CASE WHEN $3 = 'failed' THEN now() END,
       next_attempt_at = coalesce(now() + make_interval(secs => $4), next_attempt_at)
     WHERE id = $1 AND status = 'pending'`,
    [attempt.id, message, wait === undefined ? 'failed' : 'pending', inOrder ? null : wait],
  );
  const heldUp = pause > 0 ? await shareFailure(tx, attempt, message) : [];
  await flagUndeliveredReminders(tx, [attempt, ...heldUp]);
  if (attempt.destinationId.startsWith('mailbox:')) {
    const letters = [attempt, ...heldUp].filter(({ occasion }) => occasion.startsWith(LETTER));
    await announceHolds(tx, 'not-dispatched', [REQUESTS_IN, [letters.map(({ id }) => id)]]);
  }
}

function shareFailure(
  sql: Sql,
  { destinationId }: Attempt,
  reason: string,
): Promise<{ id: string; occasion: string }[]> {
  return sql.query(
    `UPDATE deliveries SET last_error = $2, failing_since = now()
     WHERE destination_id = $1 AND status = 'pending' AND failing_since IS NULL
     RETURNING id, occasion`,
    [destinationId, reason],
  );
}
