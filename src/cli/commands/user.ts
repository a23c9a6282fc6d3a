import type { Command } from 'commander';
import { COMMAND_LINE } from '../../modules/accounts/log/origin';
import { addSettings } from '../settings-options';
import { withModule } from '../with-database';

const LINK_SETTINGS = ['dataDir', 'databaseUrl', 'publicUrl'] as const;

/** Only the link goes to standard output, so that a script can take it. */
function printLink({ url, expiresAt }: { url: string; expiresAt: Date }): void {
  console.error(`Pass this link on to the user. It works once, until ${expiresAt.toISOString()}.`);
  console.log(url);
}

async function add(options: Record<string, unknown>, command: Command): Promise<void> {
  const { AccountsModule } = await import('../../modules/accounts/accounts.module.js');
  const { NewUser } = await import('../../modules/accounts/user.dto.js');
  const { checkOperatorFitsRole, UsersService } =
    await import('../../modules/accounts/users/users.service.js');
  const { validOrRefused } = await import('../../platform/validation/validate.js');
  const { email, name, role, administration, operator, language, withToken } = options;
  // The options are checked first, so that a mistake does not create a database.
  const user = validOrRefused(NewUser, { email, name, role, administration, operator, language });
  checkOperatorFitsRole(user.role, user.operator !== undefined);
  await withModule(command, AccountsModule, async (app) => {
    const users = app.get(UsersService);
    if (withToken)
      console.log((await users.addWithToken(COMMAND_LINE, user, 'bidasoa user add')).token);
    else printLink((await users.invite(COMMAND_LINE, user)).invitation);
  });
}

async function reset(
  options: { email: string; removeSecondFactor?: boolean; unlink?: boolean },
  command: Command,
): Promise<void> {
  const { AccountsModule } = await import('../../modules/accounts/accounts.module.js');
  const { CredentialsService } =
    await import('../../modules/accounts/managing/credentials.service.js');
  const link = await withModule(
    command,
    AccountsModule,
    (app) => app.get(CredentialsService).reset(options),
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
    .description('print a link with which a user chooses a new password, or links an account')
    .requiredOption('--email <address>', 'what the user signs in with')
    .option('--remove-second-factor', 'for a lost telephone and lost recovery codes')
    .option('--unlink', 'forget the user’s account at the provider of single sign-on');
  addSettings(resetCommand, LINK_SETTINGS).action(reset);
}
