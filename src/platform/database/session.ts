import type { ClientBase, Pool } from 'pg';
import type { Database } from './database';

/** What the code relies on, whatever the server, the database, the role or the URL has set. */
const SESSION = {
  // The text of a value, which is what pg parses and what a backup holds.
  TimeZone: 'UTC',
  DateStyle: 'ISO, YMD',
  IntervalStyle: 'postgres',
  bytea_output: 'hex',
  extra_float_digits: '3',
  client_encoding: 'UTF8',
  quote_all_identifiers: 'off',
  // What a query means.
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  transform_null_equals: 'off',
  gin_fuzzy_search_limit: '0',
  // An act that has waited for a lock must see what the act before it wrote.
  default_transaction_isolation: 'read committed',
  // Compiling a query takes longer than any of ours runs.
  jit: 'off',
  // An instance that is cut off would otherwise keep its row locks for two hours.
  tcp_keepalives_idle: '30',
  tcp_keepalives_interval: '5',
};

/** Any other level is the host's choice, but this one can lose an act that was acknowledged. */
const COMMIT_TO_DISK = `SELECT set_config('synchronous_commit', 'on', false)
  WHERE current_setting('synchronous_commit') = 'off'`;

/**
 * Backups and migrations work on the first schema of the path. An empty one may have come before
 * ours since the installation, as happens when somebody creates a schema named after the role.
 */
const OWN_SCHEMA_FIRST = `SELECT set_config('search_path',
    pronamespace::regnamespace || ', ' || current_setting('search_path'), false)
  FROM pg_proc WHERE oid = to_regprocedure('legal_now()')`;

const SET_UP = [
  ...Object.entries(SESSION).map(([name, value]) => `SET ${name} = '${value}'`),
  COMMIT_TO_DISK,
  OWN_SCHEMA_FIRST,
].join(';');

/** On a standby too, a transaction is read-only. */
const READ_ONLY = `SELECT current_setting('transaction_read_only')::boolean AS "readOnly"`;

const sessions = new WeakMap<ClientBase, { readOnly: boolean; backend: number }>();

/** Runs on each new connection. Start-up options would not do, as those of a URL replace them. */
export async function setUpSession(client: ClientBase): Promise<void> {
  await client.query(SET_UP);
  sessions.set(client, (await client.query(`${READ_ONLY}, pg_backend_pid() AS backend`)).rows[0]);
}

/** The id of the PostgreSQL process that serves a connection. */
export function backendOf(client: ClientBase): number {
  return sessions.get(client)!.backend;
}

/**
 * A connection that cannot write is used once. Kept in the pool, it would stay with the standby
 * after the address has moved to the primary, or stay read-only after the database has ceased to be.
 */
export function discardReadOnlySessions(pool: Pool): void {
  pool.on('release', (_error, client) => {
    if (sessions.get(client)?.readOnly) void client.end();
  });
}

export async function isReadOnly(database: Database): Promise<boolean> {
  const [session] = await database.query<{ readOnly: boolean }>(READ_ONLY);
  return session!.readOnly;
}

/** Until the transaction ends. A host's limits suit calls, but not work on the whole database. */
export async function liftTimeLimits(database: Database): Promise<void> {
  await database.query(`SELECT set_config(name, '0', true) FROM pg_settings WHERE name IN
    ('statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout', 'transaction_timeout')`);
}
