import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { postgresProgram } from './programs';
import type { Cluster } from './cluster';

// Each process that uses a cluster holds this advisory lock, shared. PostgreSQL frees the lock of
// a process that dies, so whoever can take it alone knows that nobody else needs the server.
const LEASE = "hashtext('bidasoa: embedded PostgreSQL in use')";

async function connectAndRun(url: string, sql: string): Promise<Client | undefined> {
  const client = new Client({
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    application_name: 'bidasoa lease',
  });
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.query(sql);
    return client;
  } catch {
    await client.end();
    return undefined;
  }
}

/** The connection that holds the lease, or nothing if the server is going or gone. */
export function takeLease(url: string): Promise<Client | undefined> {
  return connectAndRun(url, `SELECT pg_advisory_lock_shared(${LEASE})`);
}

export async function stopIfUnused(cluster: Cluster): Promise<void> {
  let server = cluster.server();
  for (let tries = 0; server && !server.ready && tries < 600; tries++) {
    await sleep(50);
    server = cluster.server();
  }
  if (!server) return;
  // The short wait lets the connection of a process that has just ended go.
  const alone = `SET lock_timeout = 200; SELECT pg_advisory_lock(${LEASE})`;
  const client = await connectAndRun(server.url, alone);
  if (!client) return;
  if (process.platform === 'win32') {
    execFileSync(postgresProgram('pg_ctl'), ['kill', 'INT', String(server.pid)]);
  } else {
    process.kill(server.pid, 'SIGINT');
  }
  while (cluster.server()?.pid === server.pid) await sleep(20);
  await client.end();
}
