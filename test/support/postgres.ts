import { createHash, randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { Client } from 'pg';
import { EmbeddedPostgres } from '../../src/platform/database/embedded/embedded-postgres';
import { packagePath } from '../../src/platform/settings/package-root';
import { scratchOfRun } from './scratch';

async function connected<T>(url: string, work: (client: Client) => Promise<T>) {
  const client = new Client(url);
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** One statement on a connection of its own. */
export function queryOnce(url: string, text: string, values?: unknown[]) {
  return connected(url, async (client) => (await client.query(text, values)).rows);
}

function urlOf(name: string) {
  const url = new URL(process.env.TEST_POSTGRES_URL!);
  url.pathname = name;
  return url.href;
}

async function dropDatabases(server: Client, pattern: string) {
  const found = await server.query('SELECT datname FROM pg_database WHERE datname LIKE $1', [
    pattern,
  ]);
  for (const { datname } of found.rows) await server.query(`DROP DATABASE ${datname} WITH (FORCE)`);
}

/**
 * The PostgreSQL of a run of tests or benchmarks: DATABASE_URL's, whose own database is left
 * alone, or an embedded one kept in .cache. `close` drops the databases that the run made.
 */
export async function providePostgres({ durable = false } = {}) {
  const folder = packagePath('.cache', durable ? 'bench' : 'test');
  const embedded = process.env.DATABASE_URL
    ? undefined
    : await EmbeddedPostgres.use(folder, { durable });
  const url = (process.env.TEST_POSTGRES_URL = embedded?.url ?? process.env.DATABASE_URL!);
  const run = (process.env.TEST_RUN = `bidasoa_test_${randomBytes(4).toString('hex')}`);
  return {
    url,
    async close() {
      await connected(url, (server) => dropDatabases(server, `${run}%`));
      await embedded?.release();
      rmSync(scratchOfRun(), { recursive: true, force: true });
    },
  };
}

/** A migrated database, made again only when a migration changes. */
async function template(server: Client) {
  const digest = createHash('sha256');
  for (const file of readdirSync(packagePath('migrations')).sort()) {
    digest.update(readFileSync(packagePath('migrations', file)));
  }
  const name = `bidasoa_template_${digest.digest('hex').slice(0, 12)}`;
  await server.query("SELECT pg_advisory_lock(hashtext('bidasoa: test template'))");
  if ((await server.query('SELECT FROM pg_database WHERE datname = $1', [name])).rowCount) {
    return name;
  }
  await dropDatabases(server, 'bidasoa_template_%');
  const draft = 'bidasoa_template_draft';
  await server.query(`CREATE DATABASE ${draft} TEMPLATE template0 ENCODING 'UTF8'`);
  const { connect } = await import('../../src/platform/database/connect.js');
  const { migrate } = await import('../../src/platform/database/migrate.js');
  const { database, close } = await connect({
    databaseUrl: urlOf(draft),
    dataDir: '',
    poolSize: 2,
  });
  await migrate(database, { sandbox: false }).finally(close);
  await server.query(`ALTER DATABASE ${draft} RENAME TO ${name}`);
  return name;
}

/** The URL of a new database: migrated, and a sandbox, unless the options say otherwise. */
export async function createDatabase({ sandbox = true, empty = false } = {}) {
  const name = `${process.env.TEST_RUN}_${randomBytes(4).toString('hex')}`;
  await connected(process.env.TEST_POSTGRES_URL!, async (server) => {
    const source = empty ? 'template0' : await template(server);
    await server.query(`CREATE DATABASE ${name} TEMPLATE ${source} ENCODING 'UTF8'`);
  });
  if (!empty) {
    const identify = 'UPDATE installation SET id = gen_random_uuid(), sandbox = $1';
    await queryOnce(urlOf(name), identify, [sandbox]);
  }
  return urlOf(name);
}
