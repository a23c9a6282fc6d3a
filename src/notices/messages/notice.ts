import type { Sql } from '../../database/sql';
import type { Dossier } from '../../requests/history/dossier';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import { loadDossiers } from '../../requests/storage/load-dossiers';
import type { Announcement, Kind, WarningData } from './kinds';

export interface MessageRow {
  id: string;
  kind: Kind;
  requestId: string | null;
  sequence: number | null;
  data: object | null;
  createdAt: Date;
}

/** The columns of a `MessageRow`, from `messages m`. */
export const MESSAGE_COLUMNS = `m.id, m.kind, m.request_id AS "requestId", m.sequence, m.data,
  m.created_at AS "createdAt"`;

export type RequestNotice = { dossier: Dossier } & (
  { kind: 'event'; event: RecordedEvent } | { kind: 'warning'; data: WarningData }
);

/** A message with all that is needed to word it. */
export type Notice = RequestNotice | (Announcement & { dossier?: undefined });

/** In the order of `rows`. */
export async function loadNotices(sql: Sql, rows: MessageRow[]): Promise<Notice[]> {
  const ids = new Set(rows.flatMap(({ requestId }) => requestId ?? []));
  const dossiers = new Map((await loadDossiers(sql, [...ids])).map((one) => [one.id, one]));
  return rows.map(({ kind, requestId, sequence, data }) => {
    if (requestId === null) return { kind, data } as Announcement;
    const dossier = dossiers.get(requestId)!;
    if (sequence === null) return { kind: 'warning', dossier, data: data as WarningData };
    return { kind: 'event', dossier, event: dossier.events[sequence - 1]! };
  });
}
