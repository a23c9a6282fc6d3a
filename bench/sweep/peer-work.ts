import { hash } from 'node:crypto';
import type { Pool, PoolClient, PoolConfig } from 'pg';
import { addDays, type Day, endOf } from '../../src/domain/procedure/calendar';
import { decideDue } from '../../src/domain/procedure/decide';
import { EVENT_VERSION } from '../../src/domain/procedure/events';
import type { Country } from '../../src/domain/procedure/parties';
import { EventEntity } from '../../src/modules/requests/entities/event.entity';
import { RequestStateEntity } from '../../src/modules/requests/entities/request-state.entity';
import { chain, digestOf } from '../../src/modules/requests/history/digest';
import { dossierOf, nowFor } from '../../src/modules/requests/history/dossier';
import { DossiersRepository } from '../../src/modules/requests/storage/dossiers.repository';
import { bulkWrite } from '../../src/platform/database/bulk-write';
import { Clock } from '../../src/platform/database/clock';
import { createDataSource } from '../../src/platform/database/data-source';
import type { Database } from '../../src/platform/database/database';
import { NoticeEntity } from '../../src/platform/outbox/notice.entity';
import { DAY_OF_EXPIRY } from './backlog';

/** The payload of a peer's job. */
export interface Timer {
  requestId: string;
  requester: Country;
  operatorId: string;
  lodgedAt: string;
  lastDay: Day;
  sequence: number;
  digest: string;
}

export const TIMERS = `
  SELECT jsonb_build_object('requestId', request_id, 'requester', requester, 'operatorId', operator_id,
    'lodgedAt', lodged_at, 'lastDay', last_day, 'sequence', sequence, 'digest', digest) AS timer
  FROM request_states ORDER BY request_id`;

const PAYLOADS = { trusted: trustPayloads, checked: checkHistories };
export type Payload = keyof typeof PAYLOADS;

/** Records one batch of jobs. */
export type PeerWork = (timers: Timer[]) => Promise<void>;

type Over = (connection: Pool | PoolClient) => Database;

/** A peer sends Bidasoa's own statements, but prepared and through plain `pg`. */
export async function peerWork(payload: Payload, url: string, pool: Pool): Promise<PeerWork> {
  // It is opened only for its description of the tables.
  const dataSource = await createDataSource(url, 1).initialize();
  await dataSource.destroy();
  const { types } = (dataSource.options as { extra: PoolConfig }).extra;
  const over: Over = (connection) => {
    const query = async (text: string, values?: unknown[]): Promise<unknown[]> =>
      (await connection.query({ name: hash('md5', text), text, values, types })).rows;
    return { dataSource, query } as unknown as Database;
  };
  return (timers) => PAYLOADS[payload](timers, pool, over);
}

/** Neither locks nor reads a request, and writes the job's event, state and notice in one statement. */
function trustPayloads(timers: Timer[], pool: Pool, over: Over): Promise<void> {
  const [events, states, notices]: [object[], object[], object[]] = [[], [], []];
  for (const { requestId, requester, operatorId, lodgedAt, lastDay, ...head } of timers) {
    const [sequence, outcomeOn] = [head.sequence + 1, addDays(lastDay, 1)];
    const event = {
      requestId,
      sequence,
      version: EVENT_VERSION,
      type: 'deemed-positive' as const,
      data: { lastDay },
      administration: null,
      recordedBy: null,
      actor: null,
      attachments: [],
      dispatch: null,
      effectiveOn: outcomeOn,
      effectiveAt: endOf(lastDay),
      recordedAt: DAY_OF_EXPIRY,
    };
    const digest = digestOf(event, head.digest);
    events.push({ ...event, digest });
    states.push({
      requestId,
      requester,
      operatorId,
      lodgedAt,
      recordedStatus: 'deemed-positive',
      outcomeOn,
      respondedLate: false,
      reversed: false,
      holds: [],
      predatesHolds: false,
      undispatchedBy: [],
      sequence,
      digest,
    });
    notices.push({ kind: event.type, requestId, sequence, createdAt: event.recordedAt });
  }
  // The first row names the columns that are written, and the others need not repeat its nulls.
  states[0] = { ...states[0], lastDay: null, expiresAt: null, expiryDueAt: null, remindFrom: null };
  return bulkWrite(over(pool), [
    { entity: RequestStateEntity, rows: states, replace: true },
    { entity: EventEntity, rows: events },
    { entity: NoticeEntity, rows: notices },
  ]);
}

/** Locks each request and decides from its history, since it may have changed after the job was queued. */
async function checkHistories(timers: Timer[], pool: Pool, over: Over): Promise<void> {
  const client = await pool.connect();
  const database = over(client);
  // Locking, loading and storing an expiry use none of its TypeORM repositories.
  const dossiers: DossiersRepository = Reflect.construct(DossiersRepository, [database]);
  const ids = timers.map(({ requestId }) => requestId);
  await client.query('BEGIN');
  await dossiers.lock(ids);
  const stored = await dossiers.load(ids);
  const now = await new Clock(database).now();
  const changes = stored.flatMap((before) => {
    const due = decideDue(before.events, null, nowFor(before, now));
    if (due.length === 0) return [];
    const provenance = { requestId: before.id, actor: null, attachments: [] };
    const added = chain(before.head.digest, due, provenance);
    return { before, after: dossierOf([...before.events, ...added]) };
  });
  await dossiers.store(changes);
  await client.query('COMMIT');
  client.release();
}
