import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, IsNull, Repository } from 'typeorm';
import { Database } from '../../platform/database/database';
import { RequestEntity } from '../requests/entities/request.entity';
import { OwnKey } from './own-key.entity';
import { SentAct } from './sent-act.entity';

/** An act is sent again when it has had no receipt for this long. */
const RECEIPT_HOURS = 72;

const WAIT = `interval '${RECEIPT_HOURS} hours'`;

// The wait doubles each time, so an installation that is down for a year gets seven mails.
const TAKE_OVERDUE = `
  UPDATE sent_acts SET chase_at = (SELECT legal_now()) + ((SELECT legal_now()) - sent_at)
  WHERE chase_at <= (SELECT legal_now()) RETURNING request_id AS "requestId", sequence`;

export type Departed = Pick<SentAct, 'digest' | 'requestId' | 'sequence'>;

export function isOverdue({ sentAt, chaseAt }: SentAct, now: Date): boolean {
  return chaseAt !== null && now.getTime() - sentAt.getTime() >= RECEIPT_HOURS * 3_600_000;
}

@Injectable()
export class PeerRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(SentAct) private readonly sent: Repository<SentAct>,
    @InjectRepository(OwnKey) private readonly ownKeys: Repository<OwnKey>,
    @InjectRepository(RequestEntity) private readonly requests: Repository<RequestEntity>,
  ) {}

  /** Files are taken one at a time, or two that carry the same lodging would each enter it. */
  lock(): Promise<void> {
    return this.database.lock('peer');
  }

  async noteOwnKey(fingerprint: string): Promise<void> {
    await this.ownKeys.upsert({ fingerprint }, ['fingerprint']);
  }

  wasOwnKey(fingerprint: string): Promise<boolean> {
    return this.ownKeys.existsBy({ fingerprint });
  }

  sentOn(requestIds: readonly string[]): Promise<SentAct[]> {
    return this.sent.findBy({ requestId: Any([...requestIds]) });
  }

  sentOnTheAgreement(): Promise<SentAct[]> {
    return this.sent.find({ where: { requestId: IsNull() }, order: { sequence: 'ASC' } });
  }

  /** Notes that acts have left, or with `applied` that they have arrived. Either news may come first. */
  async note(acts: readonly (Departed & { applied?: boolean })[]): Promise<void> {
    if (acts.length === 0) return;
    const rows = [...new Map(acts.map((act) => [act.digest, act])).values()];
    await this.database.query(
      `INSERT INTO sent_acts (digest, request_id, sequence, sent_at, chase_at, applied)
       SELECT digest, "requestId", sequence, now, CASE WHEN applied IS NULL THEN now + ${WAIT} END, applied
       FROM jsonb_to_recordset($1) AS given (digest text, "requestId" uuid, sequence integer, applied boolean),
         legal_now() AS now
       ORDER BY digest
       ON CONFLICT (digest) DO UPDATE SET chase_at = NULL, applied = excluded.applied
       WHERE excluded.applied IS NOT NULL AND sent_acts.applied IS NULL`,
      [JSON.stringify(rows)],
    );
  }

  async isAnyOverdue(): Promise<boolean> {
    const rows = await this.database.query(
      'SELECT FROM sent_acts WHERE chase_at <= (SELECT legal_now()) LIMIT 1',
    );
    return rows.length > 0;
  }

  takeOverdue(): Promise<Pick<SentAct, 'requestId' | 'sequence'>[]> {
    return this.database.query(TAKE_OVERDUE);
  }

  /** The requests that have one of these references on either side, or one of these stations. */
  async candidates(references: string[], stationKeys: string[]): Promise<string[]> {
    const found = await this.requests.find({
      select: { id: true },
      where: [
        { reference: Any(references) },
        { theirReference: Any(references) },
        { stationKey: Any(stationKeys) },
      ],
      order: { id: 'ASC' },
    });
    return found.map(({ id }) => id);
  }

  /** By the id of each of these questions and extensions that exists, the id of its request. */
  async ownersOf(ids: string[]): Promise<Map<string, string>> {
    const rows = await this.database.query<{ id: string; owner: string }>(
      `SELECT id, request_id AS owner FROM questions WHERE id = ANY ($1)
       UNION ALL SELECT id, request_id FROM extensions WHERE id = ANY ($1)`,
      [ids],
    );
    return new Map(rows.map(({ id, owner }) => [id, owner]));
  }

  async countDiffering(): Promise<{ differing: number; withoutReceipt: number }> {
    const [counts] = await this.database.query<{ differing: number; withoutReceipt: number }>(
      `SELECT count(*) FILTER (WHERE differences <> '{no-receipt}')::integer AS differing,
         count(*) FILTER (WHERE 'no-receipt' = ANY (differences))::integer AS "withoutReceipt"
       FROM request_states WHERE differences <> '{}'`,
    );
    return counts!;
  }
}
