import type { Command } from 'commander';
import { addSettings } from '../settings-options';
import { withDatabase } from '../with-database';

const LINK_SETTINGS = ['dataDir', 'databaseUrl', 'publicUrl'] as const;

/** Only the link goes to standard output, so that a script can take it. */
function printLink({ url, expiresAt }: { url: string; expiresAt: Date }): void {
  console.error(`Pass this link on to the user. It works once, until ${expiresAt.toISOString()}.`);
  console.log(url);
}

async function add(options: Record<string, unknown>, command: Command): Promise<void> {
  const host = await import('../../modules/accounts/host/users.js');
  const { email, name, role, administration, operator, language, withToken } = options;
  const user = host.readNewUser({ email, name, role, administration, operator, language });
  await withDatabase(command, async (database, { publicUrl }) => {
    if (withToken) console.log(await host.addUserWithToken(database, user));
    else printLink(await host.inviteUser(database, publicUrl, user));
  });
}

async function reset(
  options: { email: string; removeSecondFactor?: boolean },
  command: Command,
): Promise<void> {
  const { resetUser } = await import('../../modules/accounts/host/users.js');
  const link = await withDatabase(
    command,
    (database, { publicUrl }) => resetUser(database, publicUrl, options),
    { mustExist: true },
  );
  printLink(link);
}

export function addUserCommand(program: Command): void {
  const user = program.command('user').description('add a user, or let one back in');

  const addCommand = user
    .command('add')
    .description('add a user, and print an invitation link or an API token')
    .requiredOption('--email <address>', 'what the user signs in with')
    .requiredOption('--name <name>', 'as the history will show it')
    .requiredOption('--role <role>', 'admin, officer or operator')
    .requiredOption('--administration <side>', 'FR or ES')
    .option('--operator <name>', 'for the role operator: its operator, created if it is new')
    .option('--language <code>', 'fr, es or en (default: that of the Administration)')
    .option('--with-token', 'print only an API token, and no link');
  addSettings(addCommand, LINK_SETTINGS).action(add);

  const resetCommand = user
    .command('reset')
    .description('print a link with which a user chooses a new password')
    .requiredOption('--email <address>', 'what the user signs in with')
    .option('--remove-second-factor', 'for a lost telephone and lost recovery codes');
  addSettings(resetCommand, LINK_SETTINGS).action(reset);
}
