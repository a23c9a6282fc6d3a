import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Not, Repository } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { OLDEST_IN_OUTBOX } from '../notices.repository';
import type { DeliveryDto } from './delivery.dto';
import { Delivery } from './delivery.entity';
import type { Destination } from './destination.entity';

export type DeliveryRecord = Omit<DeliveryDto, 'title' | 'reference'> &
  Pick<Delivery, 'noticeId' | 'form'>;

/** How one reader's copy of a letter stands. */
export type LetterCopy = Pick<Destination, 'kind'> &
  Pick<Delivery, 'status'> & { isFailing: boolean };

const records = (noticeId: string): string => `
  SELECT l.id, ${noticeId} AS "noticeId", l.form, d.channel, d.administration, l.status, l.attempts,
    coalesce(l.sent_to, w.url, d.address, u.email, a.email) AS "to", d.kind = 'mailbox' AS "toMailbox",
    greatest(1, (SELECT count(*) FROM delivery_items WHERE delivery_id = l.id))::integer AS notices,
    l.last_error AS "lastError", coalesce(l.queued_at, l.created_at) AS "queuedAt", l.finished_at AS "finishedAt",
    CASE WHEN l.status = 'pending' THEN greatest(l.next_attempt_at, d.paused_until) END AS "nextAttemptAt"
  FROM deliveries l JOIN destinations d ON d.id = l.destination_id
  JOIN administrations a ON a.code = d.administration
  LEFT JOIN users u ON u.id = d.user_id LEFT JOIN webhooks w ON w.id = d.webhook_id`;

const NOTICES_IN =
  'delivery_items i JOIN notices n ON n.id = i.notice_id WHERE i.delivery_id = ANY ($1)';

/** The record of what was sent, and of what has not got through. */
@Injectable()
export class DeliveriesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Delivery) private readonly deliveries: Repository<Delivery>,
  ) {}

  /** Newest first. `before` is the instant and the id of the last one on the page before. */
  failures(destinationIds: string[], before: unknown[], limit: number): Promise<DeliveryRecord[]> {
    return this.database.query(
      `${records('l.notice_id')} WHERE l.last_error IS NOT NULL AND d.id = ANY ($1)
         AND ($2::timestamptz IS NULL OR (l.queued_at, l.id) < ($2, $3::uuid))
       ORDER BY l.queued_at DESC, l.id DESC LIMIT $4`,
      [destinationIds, before[0], before[1], limit],
    );
  }

  /** A record for each mail and each of the request's notices that it carries. */
  mailsOn(requestId: string): Promise<DeliveryRecord[]> {
    return this.database.query(
      `${records('n.id')} JOIN delivery_items i ON i.delivery_id = l.id JOIN notices n ON n.id = i.notice_id
       WHERE n.request_id = $1 ORDER BY n.id, d.id`,
      [requestId],
    );
  }

  /** The id of the first other mail on a request that reached this one's reader, digests aside. */
  async firstMailOn(
    requestId: string,
    { id, destinationId }: Pick<Delivery, 'id' | 'destinationId'>,
  ): Promise<string | undefined> {
    const [first] = await this.database.query<{ id: string }>(
      `SELECT l.id FROM notices n JOIN delivery_items i ON i.notice_id = n.id
       JOIN deliveries l ON l.id = i.delivery_id
       WHERE n.request_id = $1 AND l.destination_id = $2 AND l.status = 'delivered' AND l.id <> $3
         AND l.form <> 'digest'
       ORDER BY n.id LIMIT 1`,
      [requestId, destinationId, id],
    );
    return first?.id;
  }

  async requestsIn(mailIds: string[]): Promise<string[]> {
    const rows = await this.database.query<{ id: string }>(
      `SELECT n.request_id AS id FROM ${NOTICES_IN}`,
      [mailIds],
    );
    return rows.map(({ id }) => id);
  }

  /**
   * The requests that these letters remind of, grouped by how all the copies of their letter stand.
   * The copies end at about the same time, and the lock lets the last one to commit see the others.
   */
  async lockReminders(
    letterIds: string[],
  ): Promise<{ requestIds: string[]; copies: LetterCopy[] }[]> {
    const reminders = `${NOTICES_IN} AND n.kind = 'reminder-sent'`;
    const locked = await this.database.query(
      `SELECT FROM request_states WHERE request_id IN (SELECT n.request_id FROM ${reminders})
       ORDER BY request_id FOR NO KEY UPDATE`,
      [letterIds],
    );
    if (locked.length === 0) return [];
    return this.database.query(
      `SELECT array_agg(request_id) AS "requestIds", copies FROM (
         SELECT request_id, jsonb_agg(DISTINCT jsonb_build_object(
           'kind', d.kind, 'status', l.status, 'isFailing', l.last_error IS NOT NULL)) AS copies
         FROM notices JOIN delivery_items ON delivery_items.notice_id = notices.id
         JOIN deliveries l ON l.id = delivery_id AND l.form = 'letter'
         JOIN destinations d ON d.id = l.destination_id
         WHERE notices.id IN (SELECT n.id FROM ${reminders}) GROUP BY request_id
       ) each_request GROUP BY copies`,
      [letterIds],
    );
  }

  async markBounced(id: string, lastError: string): Promise<void> {
    await this.deliveries.update(
      { id, status: 'delivered' },
      { status: 'failed', lastError, failingSince: () => 'now()' },
    );
  }

  async setReminderUndelivered(requestIds: string[], undelivered: boolean): Promise<void> {
    await this.database.query(
      `UPDATE request_states SET reminder_undelivered = $2
       WHERE request_id = ANY ($1) AND reminder_undelivered <> $2`,
      [requestIds, undelivered],
    );
  }

  /** The record of a formal letter, or of a mail to an official mailbox, is evidence and stays. */
  async forgetRoutine(olderThan: string): Promise<void> {
    await this.database.query(
      `WITH pruned AS (
         DELETE FROM deliveries l USING destinations d
         WHERE l.destination_id = d.id AND l.finished_at < now() - $1::interval
           AND d.kind <> 'mailbox' AND l.form <> 'letter'
         RETURNING l.id
       )
       DELETE FROM delivery_items WHERE delivery_id = ANY (ARRAY(SELECT id FROM pruned))`,
      [olderThan],
    );
  }

  async oldestWaitingSeconds(): Promise<number> {
    const [row] = await this.database.query<{ seconds: number }>(
      `SELECT greatest(0, extract(epoch FROM now() - least(${OLDEST_IN_OUTBOX},
         (SELECT min(queued_at) FROM deliveries WHERE status = 'pending'))))::float8 AS seconds`,
    );
    return row!.seconds;
  }

  /** Every failed delivery has an error, and saying so lets the count use their small index. */
  countFailed(): Promise<number> {
    return this.deliveries.countBy({ status: 'failed', lastError: Not(IsNull()) });
  }
}
