import type { Sql } from '../../../platform/database/sql';
import type { Dossier } from '../../requests/history/dossier';
import type { Attempt } from '../delivery/channel';
import { DIGEST } from '../messages/occasions';

const FIRST_MAIL = {
  name: 'find-first-mail',
  text: `
    SELECT l.id FROM messages m JOIN delivery_items i ON i.message_id = m.id
    JOIN deliveries l ON l.id = i.delivery_id
    WHERE m.request_id = $1 AND l.destination_id = $2 AND l.status = 'delivered' AND l.id <> $3
      AND l.occasion <> '${DIGEST}'
    ORDER BY m.id LIMIT 1`,
};

/**
 * The local parts of a mail's `References`. First a made-up root for the batch or the request,
 * which all readers share; then this reader's first mail on it, as some programs thread only under
 * a mail that they hold.
 */
export async function threadOf(sql: Sql, attempt: Attempt, dossiers: Dossier[]): Promise<string[]> {
  const roots = new Set(
    dossiers.map(({ id, particulars: { batchId } }) =>
      batchId ? `batch.${batchId}` : `request.${id}`,
    ),
  );
  if (roots.size !== 1 || attempt.occasion === DIGEST) return [];
  const values = [dossiers[0]!.id, attempt.destinationId, attempt.id];
  const earlier = await sql.query<{ id: string }>(FIRST_MAIL, values);
  return [...roots, ...earlier.map(({ id }) => id)];
}
