import { Between, type FindManyOptions } from 'typeorm';
import type { Sql } from '../../../platform/database/sql';
import { fingerprintOf } from '../signing/signature';
import { CheckpointEntity } from './checkpoint.entity';
import {
  digestOfStatement,
  type Head,
  HEADS_PER_PAGE,
  type Journal,
  type Statement,
} from './journal';

/** What people are told of a checkpoint. */
export type Checkpoint = Pick<Statement, 'number' | 'day' | 'madeAt' | 'requests' | 'heads'> & {
  digest: string;
  keyFingerprint: string;
};

const READ_HEADS = {
  name: 'read-checkpoint-heads',
  text: `
    SELECT reference, sequence, digest FROM checkpoint_heads
    WHERE checkpoint = $1 AND reference > $2 ORDER BY reference LIMIT ${HEADS_PER_PAGE}`,
};

export async function findStatements(
  sql: Sql,
  options: FindManyOptions<CheckpointEntity>,
): Promise<Statement[]> {
  const rows = await sql.manager.find(CheckpointEntity, { order: { number: 'ASC' }, ...options });
  return rows.map((row) => ({ ...row, madeAt: row.madeAt.toISOString() }));
}

export async function latestStatement(sql: Sql): Promise<Statement | undefined> {
  return (await findStatements(sql, { order: { number: 'DESC' }, take: 1 }))[0];
}

export function summarise(statement: Statement): Checkpoint {
  const { number, day, madeAt, requests, heads, publicKey } = statement;
  const digest = digestOfStatement(statement);
  return { number, day, madeAt, requests, heads, digest, keyFingerprint: fingerprintOf(publicKey) };
}

export function statementsUpTo(sql: Sql, number: number): Promise<Statement[]> {
  return findStatements(sql, { where: { number: Between(1, number) } });
}

export async function* storedHeads(sql: Sql, checkpoint: number): AsyncGenerator<Head[]> {
  for (let after = ''; ;) {
    const rows = await sql.query<{ reference: string; sequence: number; digest: string }>(
      READ_HEADS,
      [checkpoint, after],
    );
    if (rows.length > 0)
      yield rows.map(({ reference, sequence, digest }) => [reference, sequence, digest]);
    if (rows.length < HEADS_PER_PAGE) return;
    after = rows.at(-1)!.reference;
  }
}

export async function* storedJournal(sql: Sql, statements: Statement[]): Journal {
  for (const statement of statements) {
    yield statement;
    yield* storedHeads(sql, statement.number);
  }
}
