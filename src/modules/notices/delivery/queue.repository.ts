import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, IsNull, Not, Repository } from 'typeorm';
import { bulkWrite } from '../../../platform/database/bulk-write';
import { Database } from '../../../platform/database/database';
import { OLDEST_IN_OUTBOX } from '../notices.repository';
import type { Attempt } from './channel';
import { Delivery, DeliveryItem } from './delivery.entity';
import {
  type ChannelName,
  Destination,
  type FailureKind,
  type NewDestination,
} from './destination.entity';

export interface NewMail extends Pick<Delivery, 'form' | 'bundle' | 'atOnce' | 'dueAt'> {
  destination: NewDestination;
  /** Oldest first. */
  noticeIds: string[];
}

// A destination is leased and not locked, because a lock would keep a connection from the pool for
// as long as a receiver takes to answer. This is also how long a killed instance's receivers wait.
const LEASE = `interval '15 seconds'`;

const NOW = (): string => 'now()';
const inSeconds = (seconds: number) => (): string => `now() + make_interval(secs => ${seconds})`;

// Rows are taken in one order, so that two instances which gather the same mails cannot deadlock.
const GATHER = `
  INSERT INTO deliveries AS l (destination_id, bundle, form, at_once, due_at, notice_id,
    status, last_joined_at, queued_at, next_attempt_at)
  SELECT *, 'gathering', clock_timestamp(), NULL, NULL FROM jsonb_to_recordset($1) AS mail (
    "destinationId" text, bundle text, form text, "atOnce" boolean, "dueAt" timestamptz, "noticeId" bigint)
  ORDER BY 1, 2
  ON CONFLICT (destination_id, bundle) WHERE status = 'gathering' DO UPDATE
  SET last_joined_at = excluded.last_joined_at, at_once = excluded.at_once,
    due_at = CASE WHEN l.form = 'digest' THEN l.due_at ELSE excluded.due_at END
  RETURNING id, destination_id || ' ' || bundle AS key`;

const RELEASE = `
  WITH ripe AS (
    SELECT id, destination_id, due_at FROM deliveries
    WHERE status = 'gathering' AND (form <> 'digest' OR due_at <= (SELECT legal_now()))
      AND (at_once OR created_at < now() - interval '2 minutes'
        OR last_joined_at < least(now() - interval '1.5 seconds', ${OLDEST_IN_OUTBOX}))
  ), released AS (
    UPDATE deliveries SET status = 'pending', queued_at = now(), next_attempt_at = now()
    WHERE id = ANY (ARRAY(
      SELECT id FROM deliveries l WHERE status = 'gathering' AND EXISTS (
        SELECT FROM ripe WHERE ripe.destination_id = l.destination_id AND l.due_at <= ripe.due_at
          AND (ripe.id = l.id OR l.form <> 'digest'))
      FOR NO KEY UPDATE SKIP LOCKED))
    RETURNING destination_id
  )
  UPDATE destinations SET paused_until = now() WHERE id IN (
    SELECT id FROM destinations
    WHERE id IN (SELECT destination_id FROM released) AND paused_until > now()
    FOR NO KEY UPDATE SKIP LOCKED)`;

const LEASE_DESTINATIONS = `
  WITH due AS (
    SELECT d.id FROM destinations d
    CROSS JOIN LATERAL (
      SELECT next_attempt_at FROM deliveries WHERE destination_id = d.id AND status = 'pending'
      ORDER BY next_attempt_at LIMIT 1
    ) first
    WHERE d.channel = $2 AND d.leased_until <= now() AND d.paused_until <= now()
      AND first.next_attempt_at <= now() AND d.id <> ALL ($4)
    ORDER BY first.next_attempt_at LIMIT greatest(0, $3 - (
      SELECT count(*) FROM destinations WHERE channel = $2 AND (leased_until > now() OR id = ANY ($4))))
    FOR NO KEY UPDATE OF d SKIP LOCKED
  )
  UPDATE destinations d SET leased_by = $1, leased_until = now() + ${LEASE}
  FROM due WHERE d.id = due.id RETURNING d.id`;

const NEXT_ATTEMPT = `
  SELECT l.id, l.form, l.notice_id AS "noticeId",
    extract(epoch FROM now() - l.queued_at)::float8 AS "ageSeconds",
    coalesce(extract(epoch FROM now() - l.failing_since), 0)::float8 AS "failingForSeconds",
    l.attempts > 0 OR l.last_error IS NOT NULL AS "failedBefore",
    d.id AS "destinationId", d.kind, d.channel, d.administration, d.user_id AS "userId",
    d.webhook_id AS "webhookId", d.address, d.failure AS "lastFailure"
  FROM destinations d CROSS JOIN LATERAL (
    SELECT * FROM deliveries
    WHERE destination_id = d.id AND status = 'pending' AND next_attempt_at <= now()
    ORDER BY next_attempt_at, due_at, notice_id LIMIT 1
  ) l
  WHERE d.leased_by = $1 AND d.id = $2 AND d.paused_until <= now()`;

/** One queue for each destination, in the order of a delivery's life: gathered, leased, tried, ended. */
@Injectable()
export class QueueRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Delivery) private readonly deliveries: Repository<Delivery>,
    @InjectRepository(Destination) private readonly destinations: Repository<Destination>,
  ) {}

  addCalls(
    calls: Pick<Delivery, 'destinationId' | 'bundle' | 'noticeId' | 'dueAt'>[],
  ): Promise<void> {
    const rows = calls.map((call) => ({ ...call, status: 'pending' }));
    return bulkWrite(this.database, [{ entity: Delivery, rows }]);
  }

  /** Adds the notices to the mail that is gathering for their destination and bundle, or begins one. */
  async gather(mails: NewMail[]): Promise<void> {
    if (mails.length === 0) return;
    await this.addDestinations(mails.map(({ destination }) => destination));
    const rows = mails.map(({ destination, noticeIds, ...mail }) => ({
      ...mail,
      destinationId: destination.id,
      noticeId: noticeIds[0],
    }));
    const gathering = await this.database.query<{ id: string; key: string }>(GATHER, [
      JSON.stringify(rows),
    ]);
    const ids = new Map(gathering.map(({ id, key }) => [key, id]));
    const items = mails.flatMap(({ destination, bundle, noticeIds }) => {
      const deliveryId = ids.get(`${destination.id} ${bundle}`);
      return noticeIds.map((noticeId) => ({ deliveryId, noticeId }));
    });
    await bulkWrite(this.database, [{ entity: DeliveryItem, rows: items }]);
  }

  /** Inserting one that exists would wait for whoever is recording an attempt on it. */
  private async addDestinations(wanted: NewDestination[]): Promise<void> {
    const missing = new Map(wanted.map((destination) => [destination.id, destination]));
    for (const { id } of await this.destinations.findBy({ id: Any([...missing.keys()]) }))
      missing.delete(id);
    if (missing.size === 0) return;
    const rows = [...missing.keys()].sort().map((id) => missing.get(id)!);
    await this.destinations.createQueryBuilder().insert().values(rows).orIgnore().execute();
  }

  /**
   * A mail is ripe once nothing has joined it for a moment and nothing older waits in the outbox, or
   * after two minutes whatever happens. It takes along the same reader's earlier mails, to keep the
   * order, and ends that reader's pause: news must not wait out the backoff of an old failure.
   */
  async releaseRipeMails(): Promise<void> {
    await this.database.query(RELEASE);
  }

  async makeDigestDue(destinationId: string): Promise<void> {
    await this.deliveries.update(
      { destinationId, status: 'gathering', form: 'digest' },
      { dueAt: () => 'legal_now()' },
    );
  }

  /** Takes destinations that have something due and that nobody is serving, until `capacity` are served. */
  lease(
    holder: string,
    channel: ChannelName,
    capacity: number,
    alreadyServed: string[],
  ): Promise<string[]> {
    const values = [holder, channel, capacity, alreadyServed];
    return this.database.transaction(async () => {
      // Without the lock, two instances could count the same room and both fill it.
      await this.database.lock(`leases:${channel}`);
      const leased = await this.database.query<Destination>(LEASE_DESTINATIONS, values);
      return leased.map(({ id }) => id);
    });
  }

  async renewLeases(holder: string, ids: string[]): Promise<void> {
    await this.database.query(
      `UPDATE destinations SET leased_until = now() + ${LEASE} WHERE id IN (
         SELECT id FROM destinations WHERE leased_by = $1 AND id = ANY ($2)
         FOR NO KEY UPDATE SKIP LOCKED)`,
      [holder, ids],
    );
  }

  async endLease(holder: string, id: string): Promise<void> {
    await this.destinations.update({ id, leasedBy: holder }, { leasedBy: null, leasedUntil: NOW });
  }

  /** The destination's oldest due delivery, unless it is paused or the lease was lost. */
  async nextAttempt(holder: string, destinationId: string): Promise<Attempt | undefined> {
    return (await this.database.query<Attempt>(NEXT_ATTEMPT, [holder, destinationId]))[0];
  }

  async markDropped({ id }: Attempt): Promise<void> {
    await this.deliveries.update(
      { id, status: 'pending' },
      { status: 'dropped', finishedAt: NOW, lastError: null },
    );
  }

  async markDelivered({ id, destinationId }: Attempt, sentTo: string): Promise<void> {
    await this.destinations.update(
      { id: destinationId, failure: Not(IsNull()) },
      { failure: null },
    );
    await this.deliveries.update(id, {
      status: 'delivered',
      finishedAt: NOW,
      sentTo,
      attempts: () => 'attempts + 1',
      lastError: null,
    });
  }

  /** Without `putBackSeconds` it keeps its place at the head of its queue. */
  async markFailing(
    { id }: Attempt,
    lastError: string,
    { givenUp, putBackSeconds }: { givenUp: boolean; putBackSeconds?: number },
  ): Promise<void> {
    await this.deliveries.update(
      { id, status: 'pending' },
      {
        lastError,
        attempts: () => 'attempts + 1',
        failingSince: () => 'coalesce(failing_since, now())',
        ...(givenUp && { status: 'failed', finishedAt: NOW }),
        ...(putBackSeconds !== undefined && { nextAttemptAt: inSeconds(putBackSeconds) }),
      },
    );
  }

  /** Gives the reason to those that wait behind a failure and have none of their own yet. */
  shareFailure(destinationId: string, reason: string): Promise<Pick<Delivery, 'id' | 'form'>[]> {
    return this.database.query(
      `UPDATE deliveries SET last_error = $2, failing_since = now()
       WHERE destination_id = $1 AND status = 'pending' AND failing_since IS NULL RETURNING id, form`,
      [destinationId, reason],
    );
  }

  async pause(id: string, failure: FailureKind, seconds: number): Promise<void> {
    await this.destinations.update(id, { failure, pausedUntil: inSeconds(seconds) });
  }

  isMailUnreachable(): Promise<boolean> {
    return this.destinations.existsBy({ channel: 'mail', failure: 'unreachable' });
  }

  async resumeUnreachableMail(): Promise<void> {
    await this.database.query(
      `UPDATE destinations SET failure = NULL, paused_until = now() WHERE id IN (
         SELECT id FROM destinations WHERE channel = 'mail' AND failure = 'unreachable'
         FOR NO KEY UPDATE SKIP LOCKED)`,
    );
  }

  /** A delivery keeps its id, so that a receiver which did get it can tell, and its error until it is through. */
  async queueFailuresAgain(destinationIds: string[], onlyId?: string): Promise<number> {
    const queued = await this.database.query<{ id: string }>(
      `UPDATE deliveries SET status = 'pending', finished_at = NULL, failing_since = NULL,
         next_attempt_at = least(next_attempt_at, now())
       WHERE last_error IS NOT NULL AND destination_id = ANY ($1) AND ($2::uuid IS NULL OR id = $2)
       RETURNING destination_id AS id`,
      [destinationIds, onlyId],
    );
    await this.destinations.update(
      { id: Any([...new Set(queued.map(({ id }) => id))]) },
      { pausedUntil: NOW, failure: () => `replace(failure, 'gone', 'refused')` },
    );
    return queued.length;
  }
}
