// TRANSITIONAL: `OperatorsService.findByName` and operator.entity.ts take the place of this file.
import type { Country } from '../../../domain/procedure/parties';
import type { Sql } from '../../../platform/database/sql';
import { servicesOn } from '../transitional';
import type { Operator } from './operator.entity';

export { operatorKey } from './operator.entity';
export const findOperator = (sql: Sql, side: Country, name: string): Promise<Operator | null> =>
  servicesOn(sql).operators.findByName(side, name);
