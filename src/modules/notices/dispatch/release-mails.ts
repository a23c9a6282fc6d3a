import type { Sql } from '../../../platform/database/sql';
import { DIGEST } from '../messages/occasions';

// A mail is ripe once nothing has joined it for a moment and nothing older waits in the outbox, or
// after two minutes whatever happens. It takes along the same reader's earlier mails, to keep the
// order, and ends that reader's pause: news must not wait out the backoff of an old failure.
const RELEASE_MAILS = {
  name: 'release-mails',
  text: `
    WITH ripe AS (
      SELECT id, destination_id, due_at FROM deliveries
      WHERE status = 'gathering' AND (occasion <> '${DIGEST}' OR due_at <= (SELECT legal_now()))
        AND (created_at < now() - interval '2 minutes' OR next_attempt_at < least(
          now() - interval '1.5 seconds',
          (SELECT created_at FROM notices WHERE dispatched_at IS NULL ORDER BY id LIMIT 1)))
    ), released AS (
      UPDATE deliveries SET status = 'pending', created_at = now(), next_attempt_at = now()
      WHERE id = ANY (ARRAY(
        SELECT id FROM deliveries l WHERE status = 'gathering' AND EXISTS (
          SELECT FROM ripe WHERE ripe.destination_id = l.destination_id AND l.due_at <= ripe.due_at
            AND (ripe.id = l.id OR l.occasion <> '${DIGEST}'))
        FOR NO KEY UPDATE SKIP LOCKED))
      RETURNING destination_id
    ), resumed AS (
      UPDATE destinations SET paused_until = now() WHERE id IN (
        SELECT id FROM destinations
        WHERE id IN (SELECT destination_id FROM released) AND paused_until > now()
        FOR NO KEY UPDATE SKIP LOCKED)
    )
    SELECT FROM released LIMIT 1`,
};

/** Queues the mails that have finished gathering, and says whether there were any. */
export async function releaseMails(sql: Sql): Promise<boolean> {
  return (await sql.query(RELEASE_MAILS)).length > 0;
}
