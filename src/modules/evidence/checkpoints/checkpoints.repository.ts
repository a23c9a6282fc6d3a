import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindManyOptions, LessThanOrEqual, MoreThan, Repository } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import { Database } from '../../../platform/database/database';
import { Installation } from '../../../platform/database/installation.entity';
import type { Origin } from '../signing/signature';
import { CheckpointHeadEntity } from './checkpoint-head.entity';
import { CheckpointEntity } from './checkpoint.entity';
import { type Head, HEADS_PER_PAGE, type Journal, type Statement } from './journal';
// `legal_now()` reads `installation`, so a transaction that has read the clock holds a lock on that
// table until it ends. A sandbox's clock may have jumped since, however young the transaction is.
const FIND_CLOCK_READERS = `
  SELECT l.virtualtransaction AS id
  FROM pg_locks l JOIN pg_stat_activity a USING (pid), installation i
  WHERE l.relation = 'installation'::regclass AND a.datname = current_database()
    AND pid <> pg_backend_pid()
    AND (i.sandbox OR a.xact_start IS NULL
      OR a.xact_start < clock_timestamp() - $1 * interval '1 millisecond')`;

// Not `>=`: one that was signed while the clock was years ahead would stop all those until then.
const IS_DUE = `
    SELECT NOT EXISTS (SELECT FROM checkpoints WHERE day = $1)
      AND ((SELECT min(reference) FROM requests) IS NOT NULL
        OR EXISTS (SELECT FROM agreement_acts)) AS due`;

// Chains are compared with what was signed before, not picked by their time: an act that was still
// being committed during the last checkpoint would be missed for good.
const LIST_MOVED_HEADS = `
  WITH listed AS (
    INSERT INTO checkpoint_heads (checkpoint, reference, sequence, digest)
    SELECT $1, r.reference, s.sequence, s.digest
    FROM requests r JOIN request_states s ON s.request_id = r.id
    WHERE NOT EXISTS (
      SELECT FROM checkpoint_heads h WHERE h.reference = r.reference AND h.sequence = s.sequence)
    RETURNING 1)
  SELECT (SELECT count(*) FROM requests)::integer AS requests, count(*)::integer AS heads FROM listed`;

@Injectable()
export class CheckpointsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(CheckpointEntity) private readonly checkpoints: Repository<CheckpointEntity>,
    @InjectRepository(CheckpointHeadEntity)
    private readonly heads: Repository<CheckpointHeadEntity>,
    @InjectRepository(Installation) private readonly installations: Repository<Installation>,
  ) {}

  async origin(): Promise<Origin> {
    const [installation] = await this.installations.find();
    return { installation: installation!.id, sandbox: installation!.sandbox };
  }

  /** Oldest first, unless `options` say otherwise. */
  async find(options: FindManyOptions<CheckpointEntity> = {}): Promise<Statement[]> {
    const rows = await this.checkpoints.find({ order: { number: 'ASC' }, ...options });
    return rows.map((row) => ({ ...row, madeAt: row.madeAt.toISOString() }));
  }

  async latest(): Promise<Statement | undefined> {
    return (await this.find({ order: { number: 'DESC' }, take: 1 }))[0];
  }

  upTo(number: number): Promise<Statement[]> {
    return this.find({ where: { number: LessThanOrEqual(number) } });
  }

  async *headsOf(checkpoint: number): AsyncGenerator<Head[]> {
    for (let after = ''; ;) {
      const rows = await this.heads.find({
        where: { checkpoint, reference: MoreThan(after) },
        order: { reference: 'ASC' },
        take: HEADS_PER_PAGE,
      });
      if (rows.length > 0)
        yield rows.map(({ reference, sequence, digest }) => [reference, sequence, digest]);
      if (rows.length < HEADS_PER_PAGE) return;
      after = rows.at(-1)!.reference;
    }
  }

  async *journalOf(statements: Statement[]): Journal {
    for (const statement of statements) {
      yield statement;
      yield* this.headsOf(statement.number);
    }
  }

  lastListed(): Promise<number | null> {
    return this.heads.maximum('checkpoint');
  }

  /** Once a day, from the first request or act on the agreement. */
  async isDueOn(day: Day): Promise<boolean> {
    return (await this.database.query<{ due: boolean }>(IS_DUE, [day]))[0]!.due;
  }

  /** False if another instance is signing. */
  async tryLock(): Promise<boolean> {
    const [lock] = await this.database.query<{ locked: boolean }>(
      `SELECT pg_try_advisory_xact_lock(hashtext('bidasoa checkpoint')) AS locked`,
    );
    return lock!.locked;
  }

  /** The other transactions that have read the clock, and may have done so more than `ms` ago. */
  async clockReaders(ms: number): Promise<string[]> {
    return (await this.database.query<{ id: string }>(FIND_CLOCK_READERS, [ms])).map(
      ({ id }) => id,
    );
  }

  async anyStillOpen(transactions: string[]): Promise<boolean> {
    const open = await this.database.query(
      'SELECT FROM pg_locks WHERE virtualtransaction = ANY ($1) LIMIT 1',
      [transactions],
    );
    return open.length > 0;
  }

  /** Stores, for checkpoint `number`, the head of each request that is new or has moved. */
  async listMovedHeads(number: number): Promise<Pick<Statement, 'requests' | 'heads'>> {
    // Expecting few heads, the planner would scan the table that it is filling once for each request.
    await this.database.query('SET LOCAL enable_nestloop = off');
    const [counts] = await this.database.query<Statement>(LIST_MOVED_HEADS, [number]);
    await this.database.query('ANALYZE checkpoint_heads');
    return counts!;
  }

  async add(statement: Statement): Promise<void> {
    await this.checkpoints.insert({ ...statement, madeAt: new Date(statement.madeAt) });
  }
}
