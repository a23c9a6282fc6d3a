import type { Command } from 'commander';
import { addSettings } from '../settings-options';
import { withDatabase } from '../with-database';

async function set(
  side: string,
  options: Record<string, unknown>,
  command: Command,
): Promise<void> {
  const host = await import('../../modules/accounts/host/administrations.js');
  const { byCorrespondence, email, name } = options;
  const change = host.readSideChange({ side, byCorrespondence, email, name });
  const now = await withDatabase(command, (database) => host.changeSide(database, change));
  const how = now.byCorrespondence ? 'by correspondence' : 'itself';
  console.log(`${now.name} (${now.code}) takes part ${how}. Mailbox: ${now.email ?? 'none'}.`);
}

export function addAdministrationCommand(program: Command): void {
  const command = program
    .command('administration')
    .description('set how an Administration takes part')
    .command('set <side>')
    .description('change FR or ES; the change is recorded, and announced to that side')
    .option('--by-correspondence', 'it takes part by letter and e-mail')
    .option('--no-by-correspondence', 'it takes part itself, as it does at first')
    .option('--email <address>', 'its official mailbox')
    .option('--name <name>', 'its name, on pages and in letters');
  addSettings(command, ['dataDir', 'databaseUrl']).action(set);
}
