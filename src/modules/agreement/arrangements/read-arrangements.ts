import { type FindOptionsWhere, LessThan } from 'typeorm';
import { type Caller, isStaff } from '../../accounts/caller';
import type { Sql } from '../../../platform/database/sql';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import { readActs } from '../acts/read-acts';
import { viewpointOf } from '../acts/viewpoint';
import type { ArrangementDto } from './arrangement.dto';
import { Arrangement } from '../history/arrangement.entity';
import { describeArrangement } from './describe-arrangement';

async function readPage(
  sql: Sql,
  caller: Caller,
  wanted: FindOptionsWhere<Arrangement>,
  limit: number,
): Promise<Page<ArrangementDto>> {
  const { administration, operatorId } = caller;
  if (!isStaff(caller) && !operatorId) return { items: [], nextCursor: null };
  const party = administration === 'FR' ? 'frenchOperatorId' : 'spanishOperatorId';
  const arrangements = await sql.manager.find(Arrangement, {
    where: isStaff(caller) ? wanted : { ...wanted, [party]: operatorId },
    order: { position: 'DESC' },
    take: limit + 1,
  });
  const actsOf = await readActs(sql, arrangements);
  const viewpoint = await viewpointOf(sql, caller);
  return toPage(
    arrangements,
    limit,
    ({ position }) => [position],
    (arrangement) => describeArrangement(arrangement, actsOf(arrangement.id), viewpoint),
  );
}

export function listArrangements(
  sql: Sql,
  caller: Caller,
  { limit, cursor }: PageQuery,
): Promise<Page<ArrangementDto>> {
  const after = cursor ? { position: LessThan(decodeCursor(cursor, 'integer')[0]) } : {};
  return readPage(sql, caller, after, limit);
}

export async function readArrangement(
  sql: Sql,
  caller: Caller,
  id: string,
): Promise<ArrangementDto> {
  const arrangement = isId(id) && (await readPage(sql, caller, { id }, 1)).items[0];
  if (!arrangement) throw notFound('arrangement');
  return arrangement;
}
