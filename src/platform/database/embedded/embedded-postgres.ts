import type { ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'pg';
import { Cluster } from './cluster';
import { launch, rememberPort } from './launch';
import { stopIfUnused, takeLease } from './lease';
import { postWatchdog } from './watchdog';

const MOST_LAUNCHES = 12;
const PATIENCE_MS = 5000;
const LONGEST_RECOVERY_MS = 300_000;

/** They are meant for some other server, and pg would read them for each connection to this one. */
function forgetPostgresVariables(): void {
  for (const name of Object.keys(process.env)) if (name.startsWith('PG')) delete process.env[name];
}

/**
 * This process's use of the PostgreSQL in a data folder. The first user starts the server, any
 * number share it, each starts it again if it dies, and the last to leave stops it.
 */
export class EmbeddedPostgres {
  url = '';
  private lease?: Client;
  private renewal?: Promise<void>;
  private released = false;
  private readonly dismissWatchdog: () => void;

  private constructor(
    private readonly cluster: Cluster,
    private readonly durable: boolean,
  ) {
    this.dismissWatchdog = postWatchdog(cluster.dataDir);
  }

  /** `durable: false` turns fsync off, for tests. */
  static async use(dataDir: string, { durable = true } = {}): Promise<EmbeddedPostgres> {
    forgetPostgresVariables();
    const cluster = new Cluster(dataDir);
    if (!cluster.exists()) await cluster.create();
    const postgres = new EmbeddedPostgres(cluster, durable);
    await postgres.attach();
    return postgres;
  }

  async release(): Promise<void> {
    this.released = true;
    await this.renewal;
    await this.lease?.end();
    await stopIfUnused(this.cluster);
    this.dismissWatchdog();
  }

  private async attach(): Promise<void> {
    const giveUpAt = Date.now() + LONGEST_RECOVERY_MS;
    let launched: ChildProcess | undefined;
    let launches = 0;
    let doubtAt = Date.now() + PATIENCE_MS;
    while (!this.released) {
      const server = this.cluster.server();
      const lease = server?.ready ? await takeLease(server.url) : undefined;
      if (server && lease) return this.hold(lease, server.url);
      const starting = launched?.exitCode === null && launched.signalCode === null;
      const isElsewhereOnItsWay = server !== undefined && !server.ready;
      // After a power cut the lock file may name a stranger's process. PostgreSQL can tell.
      if (!starting && (!isElsewhereOnItsWay || Date.now() > doubtAt)) {
        // The workers of a killed server take a moment to go, and block a new one until then.
        await sleep(launches * 40);
        if (!isElsewhereOnItsWay && ++launches > MOST_LAUNCHES) throw this.cluster.failure('start');
        launched = await launch(this.cluster, this.durable);
        doubtAt = Date.now() + PATIENCE_MS;
      }
      if (Date.now() > giveUpAt) throw this.cluster.failure('start');
      await sleep(15);
    }
  }

  private hold(lease: Client, url: string): void {
    this.lease = lease;
    this.url = url;
    rememberPort(this.cluster, new URL(url).port);
    lease.once('end', () => (this.renewal = this.renew()));
  }

  /** Meanwhile the API answers 503 and logs it; postgres.log has the cause. */
  private async renew(): Promise<void> {
    while (!this.released) {
      try {
        return await this.attach();
      } catch {
        await sleep(1000);
      }
    }
  }
}
