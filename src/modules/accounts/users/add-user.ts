// TRANSITIONAL: `UsersService.add` and user.entity.ts take the place of this file.
import type { Sql } from '../../../platform/database/sql';
import { servicesOn } from '../transitional';
import type { Caller } from '../caller';
import type { Origin } from '../log/origin';
import type { NewUser } from './user.dto';

export { normaliseEmail } from './user.entity';
export const addUser = (sql: Sql, origin: Origin, user: NewUser): Promise<Caller> =>
  servicesOn(sql).users.add(origin, user);
