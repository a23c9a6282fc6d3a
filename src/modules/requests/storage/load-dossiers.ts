import type { Sql } from '../../../platform/database/sql';
import { type Dossier, dossierOf } from '../history/dossier';
import type { RecordedEvent } from '../history/recorded-event';

// Instants come as numbers: the driver's parser of timestamps took a tenth of the job's time.
const LOAD_HISTORIES = {
  name: 'load-histories',
  text: `
    SELECT request_id AS "requestId", sequence, version, type, administration,
      recorded_by AS "recordedBy", effective_on AS "effectiveOn", actor, data, attachments, digest,
      dispatch, round(date_part('epoch', effective_at) * 1000) AS "effectiveAt",
      round(date_part('epoch', recorded_at) * 1000) AS "recordedAt"
    FROM events WHERE request_id = ANY ($1::uuid[]) ORDER BY request_id, sequence`,
};

/** Each request's events as they are stored, in the order of recording. Nothing is checked. */
export async function loadHistories(
  sql: Sql,
  ids: readonly string[],
): Promise<Map<string, RecordedEvent[]>> {
  const histories = new Map(ids.map((id): [string, RecordedEvent[]] => [id, []]));
  if (ids.length === 0) return histories;
  for (const event of await sql.query<RecordedEvent>(LOAD_HISTORIES, [ids])) {
    event.effectiveAt = new Date(event.effectiveAt);
    event.recordedAt = new Date(event.recordedAt);
    histories.get(event.requestId)!.push(event);
  }
  return histories;
}

/** In the order of `ids`, which must be those of distinct, existing requests. */
export async function loadDossiers(sql: Sql, ids: readonly string[]): Promise<Dossier[]> {
  return [...(await loadHistories(sql, ids)).values()].map(dossierOf);
}
