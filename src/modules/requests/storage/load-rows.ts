import { Any } from 'typeorm';
import type { Sql } from '../../../platform/database/sql';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import { DeadlineEntity } from '../entities/deadline.entity';
import { ExtensionEntity } from '../entities/extension.entity';
import { QuestionEntity } from '../entities/question.entity';
import { RequestStateEntity } from '../entities/request-state.entity';
import { RequestEntity } from '../entities/request.entity';
import type { Rows } from './project-rows';

export type StoredRows = Partial<Pick<Rows, 'request' | 'state'>> & Omit<Rows, 'request' | 'state'>;

/** The rows as they are stored, to be held against `projectRows`. Read them in one snapshot. */
export async function loadRows({ manager }: Sql, ids: string[]): Promise<Map<string, StoredRows>> {
  const rows = new Map(
    ids.map((id): [string, StoredRows] => [id, { deadlines: [], extensions: [], questions: [] }]),
  );
  const ofThese = { requestId: Any(ids) };
  for (const row of await manager.findBy(RequestEntity, { id: Any(ids) }))
    rows.get(row.id)!.request = row;
  for (const { reminderUndelivered, ...row } of await manager.findBy(RequestStateEntity, ofThese)) {
    rows.get(row.requestId)!.state = row;
  }
  for (const row of await manager.findBy(DeadlineEntity, ofThese))
    rows.get(row.requestId)!.deadlines.push(row);
  for (const row of await manager.findBy(ExtensionEntity, ofThese))
    rows.get(row.requestId)!.extensions.push(row);
  for (const row of await manager.findBy(QuestionEntity, ofThese))
    rows.get(row.requestId)!.questions.push(row);
  return rows;
}

const TABLES = {
  request: 'requests',
  state: 'request_states',
  deadlines: 'deadlines',
  extensions: 'extensions',
  questions: 'questions',
} as const;

/** The names of the tables whose stored rows are not those that follow from the events. */
export function differingTables(stored: StoredRows, projected: Rows): string[] {
  const encode = (rows: unknown): string => [rows].flat().map(canonicalJson).sort().join();
  return (Object.keys(TABLES) as (keyof Rows)[])
    .filter((part) => encode(stored[part]) !== encode(projected[part]))
    .map((part) => TABLES[part]);
}
