import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { Problem } from '../problems/problem';
import type { Settings } from '../settings/settings';
import { createDataSource } from './data-source';
import { Database } from './database';
import { DeadConnections } from './dead-connections';
import { EmbeddedPostgres } from './embedded/embedded-postgres';
import { discardReadOnlySessions } from './session';

export interface Connection {
  database: Database;
  close(): Promise<void>;
}

function unusable(cause: string): Problem {
  return new Problem(503, 'bad-setting', `The PostgreSQL of DATABASE_URL ${cause}.`);
}

async function requireSupportedServer(database: Database): Promise<void> {
  const [server] = await database.query<{ major: number; encoding: string; schema: string | null }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS major,
            current_setting('server_encoding') AS encoding, current_schema() AS schema`,
  );
  const { major, encoding, schema } = server!;
  if (major < 15) throw unusable(`is version ${major}; Bidasoa needs 15 or later`);
  if (encoding !== 'UTF8') throw unusable(`has the encoding ${encoding}; Bidasoa needs UTF8`);
  if (!schema) throw unusable('has no schema on its search_path that this account may use');
}

async function startEmbedded(dataDir: string): Promise<EmbeddedPostgres> {
  try {
    return await EmbeddedPostgres.use(dataDir);
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    throw new Problem(503, 'bad-setting', `--data-dir ${dataDir} cannot be used: ${message}`);
  }
}

/** Opens the pool, on the embedded PostgreSQL unless there is a URL. Migrates nothing. */
export async function connect(
  settings: Pick<Settings, 'databaseUrl' | 'dataDir' | 'poolSize'>,
): Promise<Connection> {
  const embedded = settings.databaseUrl ? undefined : await startEmbedded(settings.dataDir);
  const dataSource = createDataSource(settings.databaseUrl ?? embedded!.url, settings.poolSize);
  let deadConnections: DeadConnections | undefined;
  const close = async (): Promise<void> => {
    deadConnections?.stop();
    if (dataSource.isInitialized) await dataSource.destroy();
    await embedded?.release();
  };
  try {
    await dataSource.initialize().catch((error: NodeJS.ErrnoException) => {
      throw embedded ? error : unusable(`cannot be opened: ${error.message || error.code}`);
    });
    discardReadOnlySessions((dataSource.driver as PostgresDriver).master);
    deadConnections = new DeadConnections(dataSource);
    const database = new Database(dataSource);
    await requireSupportedServer(database);
    return { database, close };
  } catch (error) {
    await close();
    throw error;
  }
}
