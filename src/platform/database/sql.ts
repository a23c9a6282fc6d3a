import type { QueryConfig } from 'pg';
import type { EntityManager } from 'typeorm';

/** SQL that PostgreSQL parses and plans once per connection. The name must be unique. */
export interface Statement {
  name: string;
  text: string;
}

/**
 * Somewhere to run SQL: the pool, or one transaction. A `date` column comes back as `YYYY-MM-DD`,
 * a `timestamptz` as a `Date`, a `bigint` as a string.
 */
export interface Sql {
  query<Row>(statement: Statement | string, values?: unknown[]): Promise<Row[]>;
  readonly manager: EntityManager;
}

/** Functions that must run inside a transaction ask for this type, which the pool does not have. */
export interface Transaction extends Sql {
  /**
   * A write that travels with the next statement, often the commit, instead of being waited for.
   * If it fails, so do that statement and the transaction. Its values are text, so that only
   * PostgreSQL can refuse it: a failure in the driver would not stop a commit that is on its way.
   */
  send(statement: Statement, values: string[]): Promise<void>;
}

export function queryConfig(statement: Statement | string, values?: unknown[]): QueryConfig {
  return typeof statement === 'string' ? { text: statement, values } : { values, ...statement };
}
