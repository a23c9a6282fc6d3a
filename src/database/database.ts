import type { Pool, PoolClient } from 'pg';
import type { DataSource, EntityManager } from 'typeorm';
import type { Sql, Statement, Transaction } from './sql';

export type Isolation = 'READ COMMITTED' | 'REPEATABLE READ' | 'SERIALIZABLE';

async function rowsOf<Row>(
  connection: Pool | PoolClient,
  statement: Statement | string,
  values: unknown[] | undefined,
): Promise<Row[]> {
  const { name, text } =
    typeof statement === 'string' ? { name: undefined, text: statement } : statement;
  const result = await connection.query({ name, text, values });
  return result.rows;
}

/** The connection pool. Inside `transaction`, use only `tx`: a second connection may never come. */
export class Database implements Sql {
  readonly manager: EntityManager;
  private readonly pool: Pool;

  constructor(readonly dataSource: DataSource) {
    this.manager = dataSource.manager;
    this.pool = (dataSource.driver as unknown as { master: Pool }).master;
  }

  query<Row>(statement: Statement | string, values?: unknown[]): Promise<Row[]> {
    return rowsOf(this.pool, statement, values);
  }

  async transaction<T>(work: (tx: Transaction) => Promise<T>, isolation?: Isolation): Promise<T> {
    const runner = this.dataSource.createQueryRunner();
    const client: PoolClient = await runner.connect();
    const query = async <Row>(
      statement: Statement | string,
      values?: unknown[],
    ): Promise<Row[]> => {
      // The connection may by now be inside somebody else's transaction.
      if (runner.isReleased) throw new Error('Connection terminated: the transaction is over.');
      return rowsOf(client, statement, values);
    };
    try {
      await runner.startTransaction(isolation);
      const result = await work({ inTransaction: true, manager: runner.manager, query });
      // After an error that `work` swallowed, PostgreSQL answers COMMIT with a quiet ROLLBACK.
      const { command } = await client.query('COMMIT');
      if (command !== 'COMMIT') throw new Error('The transaction had failed and was rolled back.');
      return result;
    } catch (error) {
      // A rollback fails only on a dead connection, which has rolled back already.
      await query('ROLLBACK').catch(() => undefined);
      throw error;
    } finally {
      await runner.release();
    }
  }
}
