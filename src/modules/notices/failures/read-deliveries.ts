import type { Sql } from '../../../platform/database/sql';
import type { Language } from '../../../domain/procedure/language';
import { loadNotices, MESSAGE_COLUMNS, type MessageRow } from '../messages/notice';
import { tell } from '../wording/tell';
import type { DeliveryDto } from './delivery.dto';

/** A delivery `l` to a destination `d` of the side `a`, which may be a webhook `w`. */
export const DELIVERIES = `
  deliveries l JOIN destinations d ON d.id = l.destination_id
  JOIN administrations a ON a.code = d.administration LEFT JOIN webhooks w ON w.id = d.webhook_id`;

const SELECT = `
  SELECT ${MESSAGE_COLUMNS}, l.id AS "deliveryId", d.channel, d.administration, l.status, l.attempts,
    coalesce(l.sent_to, w.url, d.address, (SELECT email FROM users WHERE id = d.user_id), a.email) AS "to",
    d.id = 'mailbox:' || a.code AS "toMailbox",
    greatest(1, (SELECT count(*) FROM delivery_items WHERE delivery_id = l.id))::integer AS notices,
    l.last_error AS "lastError", l.created_at AS "queuedAt", l.finished_at AS "finishedAt",
    CASE WHEN l.status = 'pending' THEN greatest(l.next_attempt_at, d.paused_until) END AS "nextAttemptAt"
  FROM ${DELIVERIES}`;

type Row = MessageRow & Omit<DeliveryDto, 'id' | 'title' | 'reference'> & { deliveryId: string };

/** `rest` joins the message `m` that names each delivery, then filters and orders. */
export async function readDeliveries(
  sql: Sql,
  rest: string,
  values: unknown[],
  language: Language,
): Promise<DeliveryDto[]> {
  const rows = await sql.query<Row>(`${SELECT} ${rest}`, values);
  const notices = await loadNotices(sql, rows, { isOperator: false });
  return rows.map(
    ({ id, kind, requestId, sequence, data, createdAt, deliveryId, ...delivery }, i) => ({
      id: deliveryId,
      title: tell(notices[i]!, language).title,
      reference: notices[i]!.dossier?.particulars.reference ?? null,
      ...delivery,
    }),
  );
}
