import type { Sql } from '../../platform/database/sql';
import { pruneLinks } from './links/links';
import { pruneAttempts } from './passwords/attempts';
import { pruneSessions } from './sessions/sessions';

/** Deletes ended sessions, expired links and forgotten tries. The account log is kept whole. */
export async function pruneAccounts(sql: Sql): Promise<void> {
  await pruneSessions(sql);
  await pruneLinks(sql);
  await pruneAttempts(sql);
}
