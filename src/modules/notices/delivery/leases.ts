import type { Sql } from '../../../platform/database/sql';
import type { Attempt } from './channel';
import type { ChannelName } from './destination.entity';

// A lease and not a row lock, which would keep a connection from the pool for as long as a
// receiver takes to answer. It is also how long a killed instance's receivers wait.
const LEASE = `interval '15 seconds'`;

const LEASE_DESTINATIONS = {
  name: 'lease-destinations',
  text: `
    WITH due AS (
      SELECT d.id FROM destinations d
      CROSS JOIN LATERAL (
        SELECT next_attempt_at FROM deliveries WHERE destination_id = d.id AND status = 'pending'
        ORDER BY next_attempt_at LIMIT 1
      ) first
      WHERE d.channel = $2 AND d.leased_until <= now() AND d.paused_until <= now()
        AND first.next_attempt_at <= now() AND d.id <> ALL ($4)
      ORDER BY first.next_attempt_at LIMIT $3
      FOR NO KEY UPDATE OF d SKIP LOCKED
    )
    UPDATE destinations d SET leased_by = $1, leased_until = now() + ${LEASE}
    FROM due WHERE d.id = due.id RETURNING d.id`,
};

/** Takes up to `limit` destinations that have something due and that nobody is serving. */
export async function leaseDestinations(
  sql: Sql,
  holder: string,
  channel: ChannelName,
  limit: number,
  alreadyServed: string[],
): Promise<string[]> {
  const values = [holder, channel, limit, alreadyServed];
  return (await sql.query<{ id: string }>(LEASE_DESTINATIONS, values)).map(({ id }) => id);
}

export async function renewLeases(sql: Sql, holder: string, ids: string[]): Promise<void> {
  await sql.query(
    `UPDATE destinations SET leased_until = now() + ${LEASE} WHERE id IN (
       SELECT id FROM destinations WHERE leased_by = $1 AND id = ANY ($2)
       FOR NO KEY UPDATE SKIP LOCKED)`,
    [holder, ids],
  );
}

export async function endLease(sql: Sql, holder: string, id: string): Promise<void> {
  await sql.query(
    `UPDATE destinations SET leased_by = NULL, leased_until = now()
     WHERE leased_by = $1 AND id = $2`,
    [holder, id],
  );
}

const NEXT_ATTEMPT = {
  name: 'next-delivery-attempt',
  text: `
    SELECT l.id, l.occasion, l.message_id AS "messageId",
      extract(epoch FROM now() - l.created_at)::float8 AS "ageSeconds",
      coalesce(extract(epoch FROM now() - l.failing_since), 0)::float8 AS "failingForSeconds",
      l.attempts > 0 OR l.last_error IS NOT NULL AS "failedBefore",
      d.id AS "destinationId", d.channel, d.administration, d.user_id AS "userId",
      d.webhook_id AS "webhookId", d.address
    FROM destinations d CROSS JOIN LATERAL (
      SELECT * FROM deliveries
      WHERE destination_id = d.id AND status = 'pending' AND next_attempt_at <= now()
      ORDER BY next_attempt_at, due_at, message_id LIMIT 1
    ) l
    WHERE d.leased_by = $1 AND d.id = $2 AND d.paused_until <= now()`,
};

/** The destination's oldest due delivery, unless it is paused or the lease was lost. */
export async function nextAttempt(
  sql: Sql,
  holder: string,
  destinationId: string,
): Promise<Attempt | undefined> {
  const [attempt] = await sql.query<Attempt>(NEXT_ATTEMPT, [holder, destinationId]);
  return attempt;
}
