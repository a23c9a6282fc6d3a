import { legalNow } from '../../../platform/database/clock';
import type { Sql } from '../../../platform/database/sql';
import type { Dossier } from '../../requests/history/dossier';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import type { Surroundings } from '../../requests/history/surroundings';
import { forOperator } from '../../requests/history/visibility';
import type { Announcement, HoldData, Kind, WarningData } from './kinds';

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

export type RequestNotice = { dossier: Dossier; around: Surroundings } & (
  | { kind: 'event'; event: RecordedEvent }
  | { kind: 'warning'; data: WarningData }
  | { kind: 'hold'; data: HoldData }
);

/** A message with all that is needed to word it. */
export type Notice = RequestNotice | (Announcement & { dossier?: undefined });

/** In the order of `rows`, with the requests as they stand now and as their reader may know them. */
export async function loadNotices(
  sql: Sql,
  rows: MessageRow[],
  { isOperator }: { isOperator: boolean },
): Promise<Notice[]> {
  const ids = new Set(rows.flatMap(({ requestId }) => requestId ?? []));
  // The clock comes first, or a response that came in between could be missed and silence counted.
  const now = await legalNow(sql);
  const dossiers = await loadDossiers(sql, [...ids]);
  const surroundings = await loadSurroundings(sql, dossiers, now);
  const requests = new Map(
    dossiers.map((one, index) => [
      one.id,
      { dossier: isOperator ? forOperator(one) : one, around: surroundings[index]! },
    ]),
  );
  return rows.map(({ kind, requestId, sequence, data }) => {
    if (requestId === null) return { kind, data } as Announcement;
    const request = requests.get(requestId)!;
    if (sequence === null) return { kind, data, ...request } as RequestNotice;
    return { kind: 'event', event: request.dossier.events[sequence - 1]!, ...request };
  });
}
