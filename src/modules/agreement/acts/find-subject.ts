import type { EntityTarget, FindOptionsWhere } from 'typeorm';
import type { Sql } from '../../../platform/database/sql';
import { notFound } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';

/** The revision, notice or arrangement that a route's `:id` names. */
export async function findSubject<Subject extends { id: string }>(
  sql: Sql,
  entity: EntityTarget<Subject>,
  id: string,
  what: string,
): Promise<Subject> {
  const where = { id } as FindOptionsWhere<Subject>;
  const subject = isId(id) ? await sql.manager.findOneBy(entity, where) : null;
  if (!subject) throw notFound(what);
  return subject;
}
