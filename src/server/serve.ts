import type { AddressInfo } from 'node:net';
import type { INestApplication } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { StoredSecretsService } from '../modules/operations/secrets/stored-secrets.service';
import type { Database } from '../platform/database/database';
import { openInstallation, rememberPublicUrl } from '../platform/database/open-installation';
import { Jobs } from '../platform/jobs/jobs';
import { Problem } from '../platform/problems/problem';
import type { Settings } from '../platform/settings/settings';
import { createHttpApplication } from './http-application';

const GRACE_MS = 10_000;

export interface Server {
  app: INestApplication;
  database: Database;
  settings: Settings;
  /** Where it listens, which may differ from the public URL. */
  url: string;
  /** Writes what the start could not, if that was on a standby. */
  settle(): Promise<void>;
  /** Finishes the calls and the jobs in progress, then lets go of the database. */
  close(): Promise<void>;
}

export interface ServeOptions {
  /** Runs on the migrated database, before the server listens and before any timer. */
  prepare?: (app: INestApplication) => Promise<void>;
  timers?: boolean;
}

async function listen(
  app: NestFastifyApplication,
  { host, port, tlsCertFile }: Settings,
): Promise<string> {
  // Nest's own listen() would log the error that is reported here.
  await app
    .getHttpAdapter()
    .getInstance()
    .listen({ host, port })
    .catch((error: NodeJS.ErrnoException) => {
      if (!error.syscall) throw error;
      const cause = error.code === 'EADDRINUSE' ? 'another program listens there' : error.message;
      throw new Problem(503, 'bad-setting', `Cannot use --host ${host} --port ${port}: ${cause}.`);
    });
  const reachable = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  const bound = app.getHttpServer().address() as AddressInfo;
  return `${tlsCertFile ? 'https' : 'http'}://${reachable.includes(':') ? `[${reachable}]` : reachable}:${bound.port}`;
}

async function drain(app: NestFastifyApplication): Promise<void> {
  const http = app.getHttpServer();
  const idle = setInterval(() => http.closeIdleConnections(), 50);
  const impatience = setTimeout(() => http.closeAllConnections(), GRACE_MS);
  // Calls end before any module is destroyed, which is not the order of Nest's own close().
  await Promise.all([app.get(Jobs).stop(), app.getHttpAdapter().close()]);
  clearInterval(idle);
  clearTimeout(impatience);
  await app.close();
}

async function sealOf({ sealFile, sealPassword }: Settings): Promise<Settings['seal']> {
  if (!sealFile) return undefined;
  const { openSeal } = await import('../platform/seal/open-seal.js');
  return openSeal(sealFile, sealPassword);
}

/** Migrates, listens and starts the jobs. */
export async function serve(
  given: Settings,
  { prepare, timers = true }: ServeOptions = {},
): Promise<Server> {
  const seal = await sealOf(given);
  const installation = await openInstallation(given);
  const { database } = installation;
  const settings = { ...installation.settings, seal };
  let app: NestFastifyApplication | undefined;
  const close = async (): Promise<void> => {
    if (app) await drain(app);
    await installation.close();
  };
  try {
    app = await createHttpApplication(settings, database);
    const secrets = new StoredSecretsService(database, settings);
    await secrets.checkAtStart();
    await prepare?.(app);
    const url = await listen(app, settings);
    settings.publicUrl = given.publicUrl || url;
    await rememberPublicUrl(database, settings.publicUrl);
    if (timers) app.get(Jobs).start();
    const settle = async (): Promise<void> => {
      await secrets.checkAtStart();
      await rememberPublicUrl(database, settings.publicUrl);
    };
    return { app, database, settings, url, settle, close };
  } catch (error) {
    await close();
    throw error;
  }
}
