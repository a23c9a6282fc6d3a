import type { Command } from 'commander';
import { addSettings, settingsOf } from '../settings-options';

async function printKey(_options: unknown, command: Command): Promise<void> {
  const { fingerprintOf, publicKeyOf } =
    await import('../../modules/evidence/signing/signature.js');
  const { signingKey } = await import('../../platform/keys/signing-key.js');
  console.log(fingerprintOf(publicKeyOf(await signingKey(settingsOf(command)))));
}

export function addKeyCommand(program: Command): void {
  const command = program
    .command('key')
    .description("print the fingerprint of this installation's signing key");
  addSettings(command, ['dataDir', 'databaseUrl', 'signingKeyFile']).action(printKey);
}
