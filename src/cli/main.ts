#!/usr/bin/env node
import { Command } from 'commander';
import { IS_READ_ONLY, isOutage } from '../platform/database/outage';
import { Problem } from '../platform/problems/problem';
import { VERSION } from '../platform/settings/version';
import { addAdministrationCommand } from './commands/administration';
import { addBackupCommand } from './commands/backup';
import { addCheckCommand } from './commands/check';
import { addDemoCommand } from './commands/demo';
import { addKeyCommand } from './commands/key';
import { addMailboxCommand } from './commands/mailbox';
import { addRestoreCommand } from './commands/restore';
import { addServeCommand } from './commands/serve';
import { addUserCommand } from './commands/user';
import { addVerifyCommand } from './commands/verify';
import { limitHeapGrowth } from './limit-heap-growth';

limitHeapGrowth();

function explain(error: NodeJS.ErrnoException): string {
  if (error instanceof Problem) return error.message;
  if (error.code === '25006') return `${IS_READ_ONLY} Nothing was changed.`;
  if (isOutage(error)) return `The database failed: ${error.message || error.code}`;
  return error.syscall ? error.message : (error.stack ?? String(error));
}

const program = new Command('bidasoa')
  .description('France-Spain coordination of UMTS base stations near the border')
  .version(VERSION)
  .showHelpAfterError('Add --help for the options.');

addServeCommand(program);
addDemoCommand(program);
addUserCommand(program);
addAdministrationCommand(program);
addKeyCommand(program);
addMailboxCommand(program);
addCheckCommand(program);
addVerifyCommand(program);
addBackupCommand(program);
addRestoreCommand(program);

// A reader that has had enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync().catch((error) => {
  console.error(explain(error));
  process.exitCode = 1;
});
