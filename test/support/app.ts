import type { Type } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { NewUser } from '../../src/modules/accounts/user.dto';
import { Clock } from '../../src/platform/database/clock';
import type { Job } from '../../src/platform/jobs/jobs';
import { readSettings } from '../../src/platform/settings/read-settings';
import type { Settings } from '../../src/platform/settings/settings';
import { serve } from '../../src/server/serve';
import { Client } from './client';
import { createDatabase } from './postgres';
import { scratchFolder } from './scratch';
import { addCast, addUser } from './users';

export type TestApp = Awaited<ReturnType<typeof startApp>>;

export interface AppOptions extends Partial<Settings> {
  /** Where the sandbox's clock starts. */
  now?: string;
  timers?: boolean;
}

/**
 * The whole application in this process, listening on a free port, with no timers and no rate
 * limit. Its database is a new sandbox, unless `sandbox` is false or there is a `databaseUrl`.
 */
export async function startApp({ now, timers = false, ...settings }: AppOptions = {}) {
  const databaseUrl = settings.databaseUrl ?? (await createDatabase({ sandbox: settings.sandbox }));
  const flags = { port: '0', rateLimit: '0', logLevel: 'error', dataDir: scratchFolder() };
  const server = await serve({ ...readSettings({ flags }), ...settings, databaseUrl }, { timers });
  const { app, database, url } = server;
  /** Moves the legal clock, backwards too. It ticks on from there. */
  const setClock = (instant: string | Date) => app.get(Clock).set(new Date(instant));
  if (now) await setClock(now);
  /** Runs outside any transaction that the test has open. */
  const apart = <T>(work: () => T) => database.dataSource.open.run(undefined, work);
  return {
    ...server,
    databaseUrl,
    setClock,
    get: <T>(token: Type<T>) => app.get(token),
    apart,
    /** One run of the job of that name, whose failure is the caller's. */
    runJob: (name: string) =>
      apart(() =>
        [...app.get(ModulesContainer).values()]
          .flatMap(({ providers }) =>
            [...providers.values()].map(({ instance }) => instance as Job),
          )
          .find((provider) => provider?.name === name && provider.run)!
          .run(new AbortController().signal),
      ),
    anonymous: new Client(url),
    addUser: (user?: Partial<NewUser>) => addUser(app, url, user),
    addCast: () => addCast(app, url),
  };
}
