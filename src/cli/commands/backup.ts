import type { Command } from 'commander';
import { addSettings, settingsOf } from '../settings-options';

/** Migrates nothing, so that a newer release can still back up before an upgrade. */
async function run(file: string, _options: unknown, command: Command): Promise<void> {
  const settings = settingsOf(command);
  const { connectToExisting } = await import('../../platform/database/open-installation.js');
  const { BackupService } = await import('../../modules/operations/backup/backup.service.js');
  const { database, close } = await connectToExisting(settings);
  const { rows, tables } = await new BackupService(database).backUp(file).finally(close);
  console.log(`Wrote ${rows} rows of ${tables} tables to ${file}.`);
}

export function addBackupCommand(program: Command): void {
  const command = program
    .command('backup')
    .description('write a consistent copy of the database, while the server runs or not')
    .argument('<file>');
  addSettings(command, ['dataDir', 'databaseUrl']).action(run);
}
