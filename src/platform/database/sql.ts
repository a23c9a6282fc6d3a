import type { EntityManager } from 'typeorm';

/** TRANSITIONAL: plain strings take its place. */
export interface Statement {
  name: string;
  text: string;
}

/** TRANSITIONAL: `Database` takes its place. */
export interface Sql {
  query<Row>(statement: Statement | string, values?: unknown[]): Promise<Row[]>;
  readonly manager: EntityManager;
}

/** TRANSITIONAL */
export type Transaction = Sql;
