import { legalNow } from '../../../platform/database/clock';
import type { Transaction } from '../../../platform/database/sql';
import { addDays, dayOf, startOf } from '../../../domain/procedure/calendar';
import { IS_FOR_USER } from '../messages/audience';
import { DIGEST, LETTER } from '../messages/occasions';

const DIGEST_AFTER_MIDNIGHT_MS = 7 * 3_600_000;

// Whoever runs the server must not be able to hide a change of mailbox by the change itself.
const FORMER_MAILBOXES = `
  SELECT m.id, m.administrations[1] AS side, m.data #>> '{details,previousEmail}' AS address
  FROM messages m WHERE m.id = ANY ($1) AND m.kind = 'account-changed'
    AND m.data #>> '{details,previousEmail}' IS NOT NULL`;

const ADD_DESTINATIONS = `
  INSERT INTO destinations (id, channel, administration, user_id, address)
  SELECT id, 'mail', side, user_id, address FROM (
    SELECT 'user:' || id, administration, id, NULL FROM users
    UNION ALL SELECT 'mailbox:' || code, code, NULL, NULL FROM administrations
    UNION ALL SELECT 'former:' || address, side, NULL, address FROM (${FORMER_MAILBOXES}) former
  ) AS wanted (id, side, user_id, address)
  WHERE NOT EXISTS (SELECT FROM destinations d WHERE d.id = wanted.id)
  ORDER BY id ON CONFLICT DO NOTHING`;

// While a mail gathers, its next_attempt_at says when it was last added to. An operator's urgent
// mail and a password link are dated long ago, and so leave ahead of everyone else's.
const GATHER = `
  WITH copies AS (
    SELECT m.id, 'user:' || u.id AS destination,
      u.role <> 'operator' AND u.administration = m.letter_to AS letter,
      NOT m.urgent AND u.id IN (SELECT user_id FROM digest_readers) AS digest,
      m.urgent AND (u.role = 'operator' OR m.readers = 'user') AS at_once
    FROM messages m JOIN users u ON ${IS_FOR_USER}
    JOIN administrations a ON a.code = u.administration
    WHERE m.id = ANY ($1) AND NOT (a.email IS NOT NULL AND a.code = ANY (m.administrations)
      AND (m.readers = 'mailbox' OR lower(a.email) = u.email))
    UNION ALL
    SELECT m.id, 'mailbox:' || a.code, a.code = m.letter_to, false, false
    FROM messages m JOIN administrations a ON a.code = ANY (m.administrations)
    WHERE m.id = ANY ($1) AND a.email IS NOT NULL
    UNION ALL
    SELECT id, 'former:' || address, false, false, false FROM (${FORMER_MAILBOXES}) former
  ), items AS (
    SELECT m.id, destination, at_once, m.created_at, CASE
      WHEN letter THEN '${LETTER}' || m.kind || ':' || m.occasion
      WHEN digest THEN '${DIGEST}' ELSE m.occasion END AS occasion
    FROM copies JOIN messages m USING (id) WHERE m.id = ANY ($1)
  ), mails AS (
    INSERT INTO deliveries AS l (destination_id, occasion, message_id, status, due_at, next_attempt_at)
    SELECT destination, occasion, min(id), 'gathering',
      CASE WHEN occasion = '${DIGEST}' THEN $2 ELSE max(created_at) END,
      CASE WHEN bool_or(at_once) THEN 'epoch' ELSE clock_timestamp() END
    FROM items GROUP BY destination, occasion ORDER BY destination, occasion
    ON CONFLICT (destination_id, occasion) WHERE status = 'gathering' DO UPDATE
    SET next_attempt_at = excluded.next_attempt_at,
      due_at = CASE WHEN l.occasion = '${DIGEST}' THEN l.due_at ELSE excluded.due_at END
    RETURNING id, destination_id AS destination, occasion
  )
  INSERT INTO delivery_items (delivery_id, message_id)
  SELECT mails.id, items.id FROM items JOIN mails USING (destination, occasion)`;

function nextDigestAfter(now: Date): Date {
  const day = dayOf(new Date(now.getTime() - DIGEST_AFTER_MIDNIGHT_MS));
  return new Date(startOf(addDays(day, 1)).getTime() + DIGEST_AFTER_MIDNIGHT_MS);
}

/** Adds each message to the mail that is gathering for its reader and occasion, or begins one. */
export async function gatherMails(tx: Transaction, messageIds: string[]): Promise<void> {
  await tx.query(ADD_DESTINATIONS, [messageIds]);
  await tx.query(GATHER, [messageIds, nextDigestAfter(await legalNow(tx))]);
}
