import type { PoolClient, QueryResult } from 'pg';
import type { EntityManager, QueryRunner } from 'typeorm';
import { queryConfig, type Statement, type Transaction } from './sql';

export type Isolation = 'READ COMMITTED' | 'REPEATABLE READ' | 'SERIALIZABLE';

/**
 * Statements that are asked for together leave in one packet, and PostgreSQL runs them in that
 * order. A round trip costs more than most of them do.
 */
export class PipelinedTransaction implements Transaction {
  readonly manager: EntityManager;
  /** What nobody has waited for. If it fails, so does whatever follows, with the same error. */
  private unanswered: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly runner: QueryRunner,
    private readonly client: PoolClient,
  ) {
    this.manager = runner.manager;
  }

  begin(isolation?: Isolation): void {
    // `startTransaction` would wait for the answer. Untold, TypeORM's `save` would commit by itself.
    Object.assign(this.runner, { isTransactionActive: true });
    this.leave(this.submit(isolation ? `BEGIN ISOLATION LEVEL ${isolation}` : 'BEGIN'));
  }

  async query<Row>(statement: Statement | string, values?: unknown[]): Promise<Row[]> {
    return (await this.answerTo(statement, values)).rows;
  }

  async send(statement: Statement, values: string[]): Promise<void> {
    // One at a time, or a long import would queue all its rows in memory.
    await this.unanswered;
    this.leave(this.answerTo(statement, values));
  }

  async commit(): Promise<void> {
    // After an error that the work swallowed, PostgreSQL answers COMMIT with a quiet ROLLBACK.
    const { command } = await this.answerTo('COMMIT');
    if (command !== 'COMMIT') throw new Error('The transaction had failed and was rolled back.');
  }

  /** Returns the error to report: that of a statement which was sent earlier, or else `error`. */
  async rollBack(error: unknown): Promise<unknown> {
    // A rollback fails only on a dead connection, which has rolled back already.
    await this.submit('ROLLBACK').catch(() => undefined);
    return this.unanswered.then(
      () => error,
      (cause: unknown) => cause,
    );
  }

  private leave(answer: Promise<unknown>): void {
    this.unanswered = answer;
    answer.catch(() => undefined);
  }

  private async answerTo(statement: Statement | string, values?: unknown[]): Promise<QueryResult> {
    const [, result] = await Promise.all([this.unanswered, this.submit(statement, values)]);
    return result;
  }

  private async submit(statement: Statement | string, values?: unknown[]): Promise<QueryResult> {
    // The connection may by now be inside somebody else's transaction.
    if (this.runner.isReleased) throw new Error('Connection terminated: the transaction is over.');
    const { stream } = this.client.connection;
    stream.cork();
    process.nextTick(() => stream.uncork());
    return this.client.query(queryConfig(statement, values));
  }
}
