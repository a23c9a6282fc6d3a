import type { Command } from 'commander';
import { addSettings } from '../settings-options';
import { withModule } from '../with-database';

async function forget(_options: unknown, command: Command): Promise<void> {
  const { CorrespondenceModule } =
    await import('../../modules/correspondence/correspondence.module.js');
  const { MailboxRepository } =
    await import('../../modules/correspondence/mailbox/mailbox.repository.js');
  const wasAwaited = await withModule(
    command,
    CorrespondenceModule,
    (app) => app.get(MailboxRepository).forget(),
    { mustExist: true },
  );
  console.log(
    wasAwaited
      ? 'Deemed agreements no longer wait for a mailbox, until a server runs with --imap-url.'
      : 'No mailbox was awaited.',
  );
}

export function addMailboxCommand(program: Command): void {
  const command = program
    .command('mailbox')
    .description('manage the mailbox of --imap-url')
    .command('forget')
    .description('stop waiting for it; first make sure that no reply lies unread there');
  addSettings(command, ['dataDir', 'databaseUrl']).action(forget);
}
