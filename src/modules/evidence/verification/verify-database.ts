import type { Database } from '../../../platform/database/database';
import { requireThisRelease } from '../../../platform/database/migrate';
import type { Transaction } from '../../../platform/database/sql';
import { checkAgreement } from './check-agreement';
import { checkAttachments } from './check-attachments';
import { checkCheckpoints } from './check-checkpoints';
import { checkRequests } from './check-requests';
import { termsCheckOf } from './consented-terms';
import { Report } from './report';

const FIND_MOVED_CLOCK = 'SELECT FROM installation WHERE NOT sandbox AND clock_offset_ms <> 0';

export async function checkDatabase(
  tx: Transaction,
  checkpointFiles: string[],
  report: Report,
): Promise<Report> {
  if ((await tx.query(FIND_MOVED_CLOCK)).length > 0) {
    report.fail(
      'the installation',
      'its clock has been moved, and it does not say that it is a sandbox.',
    );
  }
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
