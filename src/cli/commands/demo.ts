import type { Command } from 'commander';
import type { ServeOptions, Server } from '../../server/serve';
import { SETTING_NAMES } from '../../platform/settings/definitions';
import { runServer } from '../run-server';
import { addSettings, settingsOf } from '../settings-options';
import type { INestApplicationContext } from '@nestjs/common';
import type { Demo } from '../../demo/demo';

async function demoOn(app: INestApplicationContext): Promise<Demo> {
  return new (await import('../../demo/demo.js')).Demo(app);
}

const prepare: ServeOptions['prepare'] = async (app) => (await demoOn(app)).fill();

async function greeting({ app, url }: Server): Promise<string[]> {
  const tokens = await (await demoOn(app)).renewTokens();
  return [
    '',
    'Open that address and enter as any role. To call the API as the two officers:',
    `  export API=${url}/api/v1`,
    ...tokens.map(([side, token]) => `  export ${side}=${token}`),
  ];
}

export function addDemoCommand(program: Command): void {
  const command = program
    .command('demo')
    .description('serve a sandbox with accounts of each role and requests in every status');
  const names = SETTING_NAMES.filter((name) => name !== 'sandbox');
  addSettings(command, names, { dataDir: '.bidasoa/demo' }).action(() =>
    runServer({ ...settingsOf(command), sandbox: true, demo: true }, { prepare, greeting }),
  );
}
