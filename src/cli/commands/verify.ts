import type { Command } from 'commander';
import { collect } from '../repeated-option';
import { addSettings, settingsOf } from '../settings-options';

interface Options {
  checkpoint?: string[];
  key?: string[];
}

async function verify(
  files: string[],
  { checkpoint = [], key = [] }: Options,
  command: Command,
): Promise<void> {
  const { sortFiles } = await import('../../modules/evidence/verification/sort-files.js');
  const { Report } = await import('../../modules/evidence/verification/report.js');
  const { checkKeys } = await import('../../modules/evidence/verification/check-keys.js');
  const { readSigningKey, signingKeyPath } = await import('../../platform/keys/signing-key.js');
  const { archives, checkpoints } = await sortFiles([...files, ...checkpoint]);

  const settings = settingsOf(command);
  const report = new Report();
  if (archives.length > 0) {
    const { verifyArchive } = await import('../../modules/evidence/verification/verify-archive.js');
    for (const archive of archives) await verifyArchive(archive, checkpoints, report);
  } else {
    const { VerificationModule } =
      await import('../../modules/evidence/verification/verification.module.js');
    const { VerificationService } =
      await import('../../modules/evidence/verification/verification.service.js');
    const { startModule } = await import('../../platform/platform.module.js');
    const { connectToExisting } = await import('../../platform/database/open-installation.js');
    const { database, close } = await connectToExisting(settings);
    await startModule(VerificationModule, settings, database)
      .then((app) => app.get(VerificationService).verify(checkpoints, report))
      .finally(close);
  }
  // Whoever verifies need not be allowed to read the private key.
  const ownKey = await readSigningKey(signingKeyPath(settings)).catch(() => undefined);
  checkKeys(report, key, ownKey);
  console.log(report.toString());
  if (report.faults.size > 0) process.exitCode = 1;
}

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description("check the database's history, or a request's archive, for tampering")
    .argument('[files...]', 'archives, which need no database, and checkpoints')
    .option(
      '--checkpoint <file>',
      'a checkpoint to hold the history against; may be repeated',
      collect,
    )
    .option(
      '--key <fingerprint>',
      'fail on a signature by any other key; may be repeated',
      collect,
    );
  addSettings(command, ['dataDir', 'databaseUrl', 'signingKeyFile']).action(verify);
}
