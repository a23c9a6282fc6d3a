import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import type { Database } from '../database/database';
import type { Settings } from '../settings/settings';
import { settingsOf } from './settings-options';

interface Options {
  /** Refuse to create a database where there is none. */
  mustExist?: boolean;
}

/** Runs `work` on the migrated database of a command's settings, a server running or not. */
export async function withDatabase<T>(
  command: Command,
  work: (database: Database, settings: Settings) => Promise<T>,
  options?: Options,
): Promise<T> {
  // Only `serve` and `demo` make a sandbox, whatever the environment says.
  const given = { ...settingsOf(command), sandbox: false };
  const { openInstallation } = await import('../database/open-installation.js');
  const { database, settings, close } = await openInstallation(given, options);
  try {
    return await work(database, settings);
  } finally {
    await close();
  }
}

/** The same with every module's services, but no HTTP and no timers. It is slower to start. */
export function withApp<T>(
  command: Command,
  work: (app: INestApplicationContext) => Promise<T>,
  options?: Options,
): Promise<T> {
  const inApp = async (database: Database, settings: Settings): Promise<T> => {
    const { NestFactory } = await import('@nestjs/core');
    const { AppModule } = await import('../server/app.module.js');
    const { JsonLogger } = await import('../server/logger.js');
    const app = await NestFactory.createApplicationContext(AppModule.on(settings, database), {
      logger: new JsonLogger(settings.logLevel),
      abortOnError: false,
    });
    try {
      return await work(app);
    } finally {
      await app.close();
    }
  };
  return withDatabase(command, inApp, options);
}
