import { Problem } from '../problems/problem';
import type { Settings } from '../settings/settings';
import { connect, type Connection } from './connect';
import type { Database } from './database';
import { Cluster } from './embedded/cluster';
import { Installation } from './installation.entity';
import { appliedMigrations, migrate } from './migrate';
import { isReadOnly } from './session';

export interface OpenInstallation extends Connection {
  /** The settings given, completed by what the database says of itself. */
  settings: Settings;
}

function describe({ databaseUrl, dataDir }: Settings): string {
  return databaseUrl ? 'the database of DATABASE_URL' : dataDir;
}

/** For commands that only read: a mistyped folder must not pass for an empty installation. */
export async function connectToExisting(settings: Settings): Promise<Connection> {
  if (settings.databaseUrl || new Cluster(settings.dataDir).exists()) {
    const connection = await connect(settings);
    if ((await appliedMigrations(connection.database)).length > 0) return connection;
    await connection.close();
  }
  throw new Problem(
    404,
    'no-installation',
    `There is no Bidasoa data in ${describe(settings)}. Check --data-dir or DATABASE_URL.`,
  );
}

/** Connects, creates the database if it is new, and migrates it. */
export async function openInstallation(
  settings: Settings,
  { mustExist = false } = {},
): Promise<OpenInstallation> {
  const { database, close } = await (mustExist ? connectToExisting : connect)(settings);
  try {
    await migrate(database, settings);
    const [installation] = await database.manager.find(Installation);
    const { sandbox, publicUrl: lastUrl } = installation!;
    if (settings.sandbox && !sandbox) {
      throw new Problem(
        409,
        'not-a-sandbox',
        `The data in ${describe(settings)} was not created as a sandbox and can never become ` +
          'one. Give --sandbox and demo a new --data-dir or an empty database.',
      );
    }
    const publicUrl = settings.publicUrl || (lastUrl ?? `http://127.0.0.1:${settings.port}`);
    return { database, close, settings: { ...settings, sandbox, publicUrl } };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Commands print links, and have no other way to know where the server is. */
export async function rememberPublicUrl(database: Database, publicUrl: string): Promise<void> {
  // The server starts on a standby all the same, and is ready once that is promoted.
  if (await isReadOnly(database)) return;
  await database.manager.updateAll(Installation, { publicUrl });
}
