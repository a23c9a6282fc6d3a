// TRANSITIONAL: `UsersService.issueMailedResetLink` takes the place of this file.
import type { Sql } from '../../../platform/database/sql';
import { servicesOn } from '../transitional';

export const issueMailedResetLink = (
  sql: Sql,
  publicUrl: string,
  userId: string,
): Promise<{ url: string } | undefined> =>
  servicesOn(sql, publicUrl).users.issueMailedResetLink(userId);
