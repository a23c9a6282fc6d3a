import type { Command } from 'commander';
import { addSettings, settingsOf } from '../settings-options';

async function run(file: string, _options: unknown, command: Command): Promise<void> {
  const settings = settingsOf(command);
  const { checkBackup } = await import('../../modules/operations/backup/backup-file.js');
  const header = await checkBackup(file);
  const { connect } = await import('../../platform/database/connect.js');
  const { BackupService } = await import('../../modules/operations/backup/backup.service.js');
  const { StoredSecretsService } =
    await import('../../modules/operations/secrets/stored-secrets.service.js');
  const { database, close } = await connect(settings);
  try {
    const { rows, tables, foreignTables } = await new BackupService(database).restore(file, header);
    console.log(`Restored ${rows} rows of ${tables} tables as they stood at ${header.takenAt}.`);
    if (foreignTables.length > 0) {
      console.log(`Left out, as they are not Bidasoa's: ${foreignTables.join(', ')}.`);
    }
    for (const line of await new StoredSecretsService(database, settings).describeLost())
      console.log(line);
  } finally {
    await close();
  }
}

export function addRestoreCommand(program: Command): void {
  const command = program
    .command('restore')
    .description('load a backup into an empty database')
    .argument('<file>');
  addSettings(command, ['dataDir', 'databaseUrl', 'signingKeyFile', 'secretsKeyFile']).action(run);
}
