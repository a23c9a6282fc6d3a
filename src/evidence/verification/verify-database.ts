import type { Database } from '../../database/database';
import { checkCheckpoints } from './check-checkpoints';
import { checkRequests } from './check-requests';
import { Report } from './report';

/** In one snapshot, so that a server may go on working meanwhile. */
export function verifyDatabase(
  database: Database,
  checkpointFiles: string[] = [],
  report = new Report(),
): Promise<Report> {
  return database.transaction(async (tx) => {
    await checkRequests(tx, report);
    await checkCheckpoints(tx, checkpointFiles, report);
    return report;
  }, 'REPEATABLE READ');
}
