import { Injectable } from '@nestjs/common';
import type { Language } from '../../../domain/procedure/language';
import { Database } from '../../../platform/database/database';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import type { Caller } from '../../accounts/caller';
import { LETTER } from '../messages/occasions';
import type { DeliveryDto, ResentDto } from './delivery.dto';
import { DELIVERIES, readDeliveries } from './read-deliveries';

// A side that takes part by correspondence has no admin, so the other side looks after its mailbox.
const IN_CALLERS_CARE = `CASE WHEN $2::text = 'admin'
  THEN d.administration = $1 OR a.by_correspondence AND d.id = 'mailbox:' || a.code
  ELSE w.operator_id = $3 END`;

const FAILURES = `
  JOIN messages m ON m.id = l.message_id
  WHERE l.last_error IS NOT NULL AND ${IN_CALLERS_CARE}
    AND ($4::timestamptz IS NULL OR (l.created_at, l.id) < ($4, $5::uuid))
  ORDER BY l.created_at DESC, l.id DESC LIMIT $6`;

// What went to an official mailbox or, for a formal letter to a side without one, to its staff.
const MAILS_OF_REQUEST = `
  JOIN delivery_items i ON i.delivery_id = l.id JOIN messages m ON m.id = i.message_id
  WHERE m.request_id = $1 AND l.status <> 'dropped'
    AND (d.id = 'mailbox:' || a.code OR starts_with(l.occasion, '${LETTER}') AND NOT EXISTS (
      SELECT FROM delivery_items copy JOIN deliveries ON deliveries.id = copy.delivery_id
      WHERE copy.message_id = m.id AND destination_id = 'mailbox:' || a.code))
  ORDER BY m.id, d.id`;

// It keeps its id, so a receiver that did get it can tell, and its error until it is through.
const RESEND = `
  WITH queued AS (
    UPDATE deliveries SET status = 'pending', finished_at = NULL, failing_since = NULL,
      next_attempt_at = least(next_attempt_at, now())
    WHERE last_error IS NOT NULL AND id IN (
      SELECT l.id FROM ${DELIVERIES}
      WHERE l.last_error IS NOT NULL AND ${IN_CALLERS_CARE} AND ($4::uuid IS NULL OR l.id = $4))
    RETURNING destination_id
  )
  SELECT count(*)::integer AS queued, array_agg(DISTINCT destination_id) AS destinations FROM queued`;

function careOf({ administration, role, operatorId }: Caller): unknown[] {
  return [administration, role, operatorId];
}

/** One side does not learn the addresses of the other's staff, which a refusal may quote too. */
function asSeenBy({ administration }: Caller, mail: DeliveryDto): DeliveryDto {
  if (mail.toMailbox || mail.administration === administration) return mail;
  return { ...mail, to: null, lastError: mail.lastError?.replace(/\S+@\S+/g, '…') ?? null };
}

@Injectable()
export class DeliveriesService {
  constructor(private readonly database: Database) {}

  async failures(
    caller: Caller,
    { cursor, limit }: PageQuery,
    language: Language,
  ): Promise<Page<DeliveryDto>> {
    const before = cursor ? decodeCursor(cursor, 'instant', 'id') : [null, null];
    const values = [...careOf(caller), ...before, limit + 1];
    const rows = await readDeliveries(this.database, FAILURES, values, language);
    return toPage(
      rows,
      limit,
      ({ queuedAt, id }) => [queuedAt.toISOString(), id],
      (row) => row,
    );
  }

  async mailsOf(caller: Caller, request: string, language: Language): Promise<Page<DeliveryDto>> {
    const id = await findRequestId(this.database, caller, request);
    const mails = await readDeliveries(this.database, MAILS_OF_REQUEST, [id], language);
    return { items: mails.map((mail) => asSeenBy(caller, mail)), nextCursor: null };
  }

  async resend(caller: Caller, id: string): Promise<ResentDto> {
    const resent = isId(id) && (await this.queueAgain(caller, id));
    if (!resent || resent.queued === 0) throw notFound('failed delivery');
    return resent;
  }

  /** One failure, or all those in the caller's care. */
  async queueAgain(caller: Caller, id: string | null): Promise<ResentDto> {
    type Row = ResentDto & { destinations: string[] | null };
    const { queued, destinations } = (
      await this.database.query<Row>(RESEND, [...careOf(caller), id])
    )[0]!;
    await this.database.query('UPDATE destinations SET paused_until = now() WHERE id = ANY ($1)', [
      destinations,
    ]);
    return { queued };
  }
}
