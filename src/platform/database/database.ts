import type { Pool } from 'pg';
import type { DataSource, EntityManager } from 'typeorm';
import { queryConfig, type Sql, type Statement, type Transaction } from './sql';
import { type Isolation, PipelinedTransaction } from './transaction';

/** The connection pool. Inside `transaction`, use only `tx`: a second connection may never come. */
export class Database implements Sql {
  readonly manager: EntityManager;
  private readonly pool: Pool;

  constructor(readonly dataSource: DataSource) {
    this.manager = dataSource.manager;
    this.pool = (dataSource.driver as unknown as { master: Pool }).master;
  }

  async query<Row>(statement: Statement | string, values?: unknown[]): Promise<Row[]> {
    return (await this.pool.query(queryConfig(statement, values))).rows;
  }

  async transaction<T>(work: (tx: Transaction) => Promise<T>, isolation?: Isolation): Promise<T> {
    const runner = this.dataSource.createQueryRunner();
    const tx = new PipelinedTransaction(runner, await runner.connect());
    try {
      tx.begin(isolation);
      const result = await work(tx);
      await tx.commit();
      return result;
    } catch (error) {
      throw await tx.rollBack(error);
    } finally {
      await runner.release();
    }
  }
}
