// TRANSITIONAL: `TokensService.create` takes the place of this file.
import type { Sql } from '../../../platform/database/sql';
import { servicesOn } from '../transitional';
import type { Account } from '../caller';
import type { Origin } from '../log/origin';

export const createToken = (
  sql: Sql,
  origin: Origin,
  owner: Account,
  wanted: { name: string },
): Promise<{ token: string }> => servicesOn(sql).tokens.create(origin, owner, wanted);
