import { AsyncLocalStorage } from 'node:async_hooks';
import {
  DataSource,
  type EntityManager,
  type EntityTarget,
  type ObjectLiteral,
  Repository,
} from 'typeorm';
import type { IsolationLevel } from 'typeorm/driver/types/IsolationLevel.js';

/** A data source whose repositories take part in the transaction that their caller has open. */
export class TransactionalDataSource extends DataSource {
  readonly open = new AsyncLocalStorage<EntityManager | undefined>();

  override getRepository<Entity extends ObjectLiteral>(
    entity: EntityTarget<Entity>,
  ): Repository<Entity> {
    return Object.defineProperty(new Repository(entity, this.manager), 'manager', {
      get: () => this.open.getStore() ?? this.manager,
    });
  }

  /** Before Node 24, a storage that stays enabled slows every later promise of the process. */
  override async destroy(): Promise<void> {
    await super.destroy();
    this.open.disable();
  }
}

const UNDO = new Error('The rehearsal is over.');

/**
 * Opens transactions, and runs SQL for repositories. Whatever `work` calls, however deep, joins its
 * transaction: there is none to pass on or to forget, and no second connection to wait for.
 */
export class Database {
  constructor(
    readonly dataSource: TransactionalDataSource,
    private readonly pinned?: EntityManager,
  ) {
    if (pinned) return;
    // Each transaction notes a failed statement, in case its work swallows the error.
    dataSource.subscribers.push({
      afterQuery: ({ success, queryRunner }) => void (queryRunner.data.hasFailed ||= !success),
    });
  }

  get manager(): EntityManager {
    return this.pinned ?? this.dataSource.open.getStore() ?? this.dataSource.manager;
  }

  /** A `date` comes back as `YYYY-MM-DD`, a `timestamptz` as a `Date`, and a `bigint` as a string. */
  async query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    const open = this.manager.queryRunner;
    if (open?.isReleased) throw new Error('Connection terminated: the transaction is over.');
    const runner = open ?? this.dataSource.createQueryRunner();
    try {
      return (await runner.query(text, values, true)).records;
    } finally {
      if (!open) await runner.release();
    }
  }

  /** Inside another transaction, it is a savepoint. `work` is given a handle that stays with it. */
  transaction<T>(work: (tx: Database) => Promise<T>, isolation?: IsolationLevel): Promise<T> {
    const run = (manager: EntityManager): Promise<T> =>
      this.dataSource.open.run(manager, async () => {
        const result = await work(new Database(this.dataSource, manager));
        await requireUnbroken(manager);
        return result;
      });
    // A savepoint has the isolation of the transaction that it is in.
    return isolation && !this.manager.queryRunner
      ? this.manager.transaction(isolation, run)
      : this.manager.transaction(run);
  }

  /** Answers as `transaction` would, and keeps the changes only if `keep` says so of the answer. */
  async rehearse<T>(work: () => Promise<T>, keep = (_answer: T): boolean => false): Promise<T> {
    let answer!: T;
    await this.transaction(async () => {
      if (!keep((answer = await work()))) throw UNDO;
    }).catch((error: unknown) => {
      if (error !== UNDO) throw error;
    });
    return answer;
  }

  /** Waits until no other transaction holds the lock of this name, and holds it until this one ends. */
  async lock(name: string): Promise<void> {
    await this.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
  }
}

/** After a failed statement, PostgreSQL answers COMMIT with a quiet ROLLBACK. */
async function requireUnbroken(manager: EntityManager): Promise<void> {
  if (!manager.queryRunner!.data.hasFailed) return;
  await manager.query('SELECT').catch(() => {
    throw new Error('The transaction had failed and was rolled back.');
  });
}
