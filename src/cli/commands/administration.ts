import type { Command } from 'commander';
import { COMMAND_LINE } from '../../modules/accounts/log/origin';
import { addSettings } from '../settings-options';
import { withModule } from '../with-database';

async function set(
  side: string,
  options: Record<string, unknown>,
  command: Command,
): Promise<void> {
  const { AccountsModule } = await import('../../modules/accounts/accounts.module.js');
  const { AdministrationOptions } =
    await import('../../modules/accounts/administrations/administration.dto.js');
  const { AdministrationsService } =
    await import('../../modules/accounts/administrations/administrations.service.js');
  const { validOrRefused } = await import('../../platform/validation/validate.js');
  const { byCorrespondence, email, name } = options;
  const { side: code, ...change } = validOrRefused(AdministrationOptions, {
    side,
    byCorrespondence,
    email,
    name,
    // Commander says true when the flag is absent, and only an admin may turn this on.
    requireSingleSignOn: options.requireSingleSignOn ? undefined : false,
  });
  const now = await withModule(command, AccountsModule, (app) =>
    app.get(AdministrationsService).change(COMMAND_LINE, code, change),
  );
  const how = now.byCorrespondence ? 'by correspondence' : 'itself';
  console.log(`${now.name} (${now.code}) takes part ${how}. Mailbox: ${now.email ?? 'none'}.`);
  if (!options.requireSingleSignOn) console.log('Its staff can sign in with a password.');
}

export function addAdministrationCommand(program: Command): void {
  const command = program
    .command('administration')
    .description('set how an Administration takes part')
    .command('set <side>')
    .description('change FR or ES; the change is recorded, and announced to that side')
    .option('--by-correspondence', 'it takes part by letter and e-mail')
    .option('--no-by-correspondence', 'it takes part itself, as it does at first')
    .option('--no-require-single-sign-on', 'accept its staff’s passwords again')
    .option('--email <address>', 'its official mailbox')
    .option('--name <name>', 'its name, on pages and in letters');
  addSettings(command, ['dataDir', 'databaseUrl']).action(set);
}
