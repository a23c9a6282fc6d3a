import type { Sql } from '../../../../platform/database/sql';
import { IS_FOR_USER } from '../../messages/audience';
import { MESSAGE_COLUMNS, type MessageRow } from '../../messages/notice';
import { STILL_TRUE } from '../../messages/still-true';

const LOAD_ITEMS = `
  SELECT ${MESSAGE_COLUMNS}, (count(*) OVER ())::integer AS total,
    m.queued_at > now() - interval '1 hour' AS fresh
  FROM delivery_items i JOIN messages m ON m.id = i.message_id LEFT JOIN users u ON u.id = $2
  WHERE i.delivery_id = $1 AND (u.id IS NULL OR ${IS_FOR_USER}) AND ${STILL_TRUE}
  ORDER BY m.urgent DESC, m.id LIMIT $3`;

/** `fresh`: it arose within the last hour of real time. */
export type Item = MessageRow & { fresh: boolean };

export interface Items {
  rows: Item[];
  /** With those past the limit. */
  total: number;
}

/** The notices of a mail that are still true and still the reader's, the urgent ones first. */
export async function loadItems(
  sql: Sql,
  deliveryId: string,
  userId: string | null,
  limit: number | null,
): Promise<Items> {
  const rows = await sql.query<Item & { total: number }>(LOAD_ITEMS, [deliveryId, userId, limit]);
  return { rows, total: rows[0]?.total ?? 0 };
}
