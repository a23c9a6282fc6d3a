import type { Command } from 'commander';
import type { Server } from '../../server/serve';
import { runServer } from '../run-server';
import { addSettings, settingsOf } from '../settings-options';

async function firstAccountHelp({ app, settings }: Server, command: Command): Promise<string[]> {
  const { LinksService } = await import('../../modules/accounts/links/links.service.js');
  const links = await app.get(LinksService).issueForFirstAdmins();
  if (links.length === 0) return [];
  const program = process.env.npm_lifecycle_event === 'start' ? 'npx bidasoa' : 'bidasoa';
  const folder = command.opts().dataDir ? ` --data-dir ${JSON.stringify(settings.dataDir)}` : '';
  return [
    '',
    'To create the first administrator, open the one-time link of your Administration:',
    ...links.map(({ administration, url }) => `  ${administration}  ${url}`),
    'or run:',
    `  ${program} user add${folder} --email you@example.org --name "Your name" ` +
      `--role admin --administration ${links[0]!.administration}`,
  ];
}

async function mailWarnings({ app }: Server): Promise<string[]> {
  const { MailboxStatusService } =
    await import('../../modules/correspondence/mailbox/mailbox-status.service.js');
  return app.get(MailboxStatusService).warnings();
}

async function providerWarnings({ app }: Server): Promise<string[]> {
  const { AdministrationsService } =
    await import('../../modules/accounts/administrations/administrations.service.js');
  const { Providers } = await import('../../modules/accounts/providers/providers.js');
  return Object.values(await app.get(AdministrationsService).all())
    .filter(({ code, requireSingleSignOn }) => requireSingleSignOn && !app.get(Providers).of(code))
    .map(
      ({ code }) =>
        `The staff of ${code} cannot sign in: it requires a provider. Set --sso-file, or run: bidasoa administration set ${code} --no-require-single-sign-on`,
    );
}

export function addServeCommand(program: Command): void {
  const command = program.command('serve').description('migrate the database and serve');
  addSettings(command).action(() =>
    runServer(settingsOf(command), {
      greeting: async (server) => [
        ...(await providerWarnings(server)),
        ...(await mailWarnings(server)),
        ...(await firstAccountHelp(server, command)),
      ],
    }),
  );
}
