import type { ChildProcess } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { renameSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { spawnOnCluster } from './account';
import { postgresProgram } from './programs';
import type { Cluster } from './cluster';

const LARGEST_LOG = 10_000_000;

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer().once('error', () => resolve(false));
    probe.listen(port, '127.0.0.1', () => probe.close(() => resolve(true)));
  });
}

/** The last port if it is free, so that pools find a restarted server where it was. */
async function choosePort(cluster: Cluster): Promise<number> {
  const last = Number(cluster.read('port'));
  let port = last;
  // Below the range that systems give to outgoing connections.
  while (!port || !(await isFree(port))) port = randomInt(20_000, 32_000);
  return port;
}

export function rememberPort(cluster: Cluster, port: string): void {
  if (cluster.read('port') !== port) writeFileSync(join(cluster.folder, 'port'), port);
}

/** If another process is starting the same cluster, PostgreSQL's lock file lets only one live. */
export async function launch(cluster: Cluster, durable: boolean): Promise<ChildProcess> {
  const log = join(cluster.folder, 'postgres.log');
  const size = statSync(log, { throwIfNoEntry: false })?.size ?? 0;
  if (size > LARGEST_LOG) renameSync(log, `${log}.old`);
  const options = {
    port: await choosePort(cluster),
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    max_connections: 300,
    // The details of an error quote users' data.
    log_error_verbosity: 'terse',
    log_min_error_statement: 'panic',
    log_checkpoints: 'off',
    ...(!durable && { fsync: 'off', full_page_writes: 'off' }),
  };
  const server = spawnOnCluster(postgresProgram('postgres'), cluster.folder, (folder) => [
    ...['-D', join(folder, 'data')],
    ...Object.entries(options).map(([name, value]) => `--${name}=${value}`),
  ]);
  server.unref();
  return server;
}
