import type { EntityTarget, ObjectLiteral } from 'typeorm';
import type { Database } from './database';

export interface BulkWrite<Entity extends ObjectLiteral = ObjectLiteral> {
  entity: EntityTarget<Entity>;
  /** The first row says which of the entity's columns are written. */
  rows: readonly Partial<Entity>[];
  /** A row replaces the one with the same primary key. */
  replace?: boolean;
}

function statementFor(
  { dataSource }: Database,
  { entity, rows, replace }: BulkWrite,
  parameter: number,
): string {
  const { tableName, columns, primaryColumns } = dataSource.getMetadata(entity);
  const written = columns.filter(({ propertyName }) => propertyName in rows[0]!);
  const record = written.map(
    (column) =>
      `"${column.propertyName}" ${dataSource.driver.normalizeType(column)}${column.isArray ? '[]' : ''}`,
  );
  const namesOf = (some: typeof columns): string[] => some.map(({ databaseName }) => databaseName);
  const insert = `INSERT INTO ${tableName} (${namesOf(written).join()})
    SELECT * FROM jsonb_to_recordset($${parameter}) AS given (${record.join()})`;
  if (!replace) return insert;
  const updates = namesOf(written.filter(({ isPrimary }) => !isPrimary)).map(
    (name) => `${name} = excluded.${name}`,
  );
  return `${insert} ON CONFLICT (${namesOf(primaryColumns).join()}) DO UPDATE SET ${updates.join()}`;
}

/**
 * Inserts any number of rows into several tables in one statement. TypeORM's own `insert` takes a
 * parameter for each value, of which PostgreSQL allows 65,535, and a round trip for each table.
 */
export async function bulkWrite(database: Database, writes: readonly BulkWrite[]): Promise<void> {
  const needed = writes.filter(({ rows }) => rows.length > 0);
  if (needed.length === 0) return;
  const steps = needed.map(
    (write, at) => `step${at} AS (${statementFor(database, write, at + 1)})`,
  );
  await database.query(
    `WITH ${steps.join()} SELECT`,
    needed.map(({ rows }) => JSON.stringify(rows)),
  );
}
