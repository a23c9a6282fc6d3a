import type { INestApplicationContext, Type } from '@nestjs/common';
import type { Command } from 'commander';
import type { Database } from '../platform/database/database';
import type { Settings } from '../platform/settings/settings';
import { settingsOf } from './settings-options';

/** Runs `work` with the services of one module, on the migrated database of a command's settings. */
export function withModule<T>(
  command: Command,
  feature: Type,
  work: (app: INestApplicationContext) => Promise<T>,
  options?: { mustExist: boolean },
): Promise<T> {
  return withDatabase(
    command,
    async (database, settings) => {
      const { startModule } = await import('../platform/platform.module.js');
      return work(await startModule(feature, settings, database));
    },
    options,
  );
}

/** Runs `work` on the migrated database of a command's settings, a server running or not. */
export async function withDatabase<T>(
  command: Command,
  work: (database: Database, settings: Settings) => Promise<T>,
  options?: { mustExist: boolean },
): Promise<T> {
  // Only `serve` and `demo` make a sandbox, whatever the environment says.
  const given = { ...settingsOf(command), sandbox: false };
  const { openInstallation } = await import('../platform/database/open-installation.js');
  const { database, settings, close } = await openInstallation(given, options);
  try {
    return await work(database, settings);
  } finally {
    await close();
  }
}
