import type { Database } from '../../database/database';
import { appliedMigrations, refuseUnknownMigrations } from '../../database/migrate';
import type { Sql, Transaction } from '../../database/sql';
import { Problem } from '../../problems/problem';
import { VERSION } from '../../settings/version';
import { checkAgreement } from './check-agreement';
import { checkAttachments } from './check-attachments';
import { checkCheckpoints } from './check-checkpoints';
import { checkRequests } from './check-requests';
import { termsCheckOf } from './consented-terms';
import { Report } from './report';

/** Migrating would change the evidence, perhaps under a server that still runs the earlier release. */
async function requireThisRelease(sql: Sql): Promise<void> {
  const applied = await appliedMigrations(sql);
  refuseUnknownMigrations(sql, applied, 'The database');
  if (applied.length === sql.manager.dataSource.migrations.length) return;
  throw new Problem(
    409,
    'older-than-code',
    `The database is older than Bidasoa ${VERSION}, and was left as it is. Verify it with the ` +
      'release that serves it, or restore a backup of it with this one and verify that.',
  );
}

export async function checkDatabase(
  tx: Transaction,
  checkpointFiles: string[],
  report: Report,
): Promise<Report> {
  const attachments = await checkAttachments(tx, report);
  const acts = await checkAgreement(tx, attachments, report);
  await checkRequests(tx, { attachments, hasConsentedTerms: acts && termsCheckOf(acts) }, report);
  await checkCheckpoints(tx, checkpointFiles, report);
  return report;
}

/** Only reads, in one snapshot, so that a server may go on working meanwhile. */
export function verifyDatabase(
  database: Database,
  checkpointFiles: string[] = [],
  report = new Report(),
): Promise<Report> {
  return database.transaction(async (tx) => {
    await requireThisRelease(tx);
    return checkDatabase(tx, checkpointFiles, report);
  }, 'REPEATABLE READ');
}
