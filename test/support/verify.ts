import { CheckpointsService } from '../../src/modules/evidence/checkpoints/checkpoints.service';
import type { Report } from '../../src/modules/evidence/verification/report';
import { VerificationModule } from '../../src/modules/evidence/verification/verification.module';
import { VerificationService } from '../../src/modules/evidence/verification/verification.service';
import type { Database } from '../../src/platform/database/database';
import { startModule } from '../../src/platform/platform.module';
import { readSettings } from '../../src/platform/settings/read-settings';
import type { TestApp } from './app';
import { scratchFolder } from './scratch';

/** What `bidasoa verify` finds. Inside a transaction, it sees what that has changed. */
export async function verifyDatabase(
  { database }: { database: Database },
  files: string[] = [],
  report?: Report,
) {
  const verification = await startModule(VerificationModule, readSettings({ flags: {} }), database);
  return verification.get(VerificationService).verify(files, report);
}

/** Signs today's checkpoint with the key that is in `dataDir`, or with a new one. */
export function signCheckpoint(app: TestApp, dataDir = scratchFolder()) {
  const settings = { value: { ...app.settings, dataDir } };
  return Object.create(app.get(CheckpointsService), { settings }).signIfDue();
}
