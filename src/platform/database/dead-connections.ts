import { Logger } from '@nestjs/common';
import { Client, type Pool, type PoolClient } from 'pg';
import type { DataSource, QueryRunner } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { backendOf } from './session';

const PATIENCE_MS = 10_000;

const AT_WORK = `SELECT pid FROM pg_stat_activity WHERE pid = ANY ($1) AND usename = session_user
  AND NOT (state LIKE 'idle%' AND state_change < now() - $2 * interval '1 millisecond')`;

/**
 * After a failover, the connections to the former primary may stay open and never answer, and would
 * fill the pool. A time limit would also end a backup or a wait for a lock. So when a statement is
 * slow, a new connection asks PostgreSQL whether it is working on it.
 */
export class DeadConnections {
  private readonly logger = new Logger(DeadConnections.name);
  private readonly statements = new Map<QueryRunner, { sentAt: number }>();
  private readonly pool: Pool;
  private readonly timer: NodeJS.Timeout;

  constructor(
    dataSource: DataSource,
    private readonly patienceMs = PATIENCE_MS,
  ) {
    this.pool = (dataSource.driver as PostgresDriver).master;
    dataSource.subscribers.push({
      beforeQuery: ({ queryRunner }) =>
        void this.statements.set(queryRunner, { sentAt: performance.now() }),
      afterQuery: ({ queryRunner }) => void this.statements.delete(queryRunner),
    });
    // While PostgreSQL cannot be reached at all, nothing is known and nothing is lost by waiting.
    this.timer = setInterval(() => this.dropAll().catch(() => undefined), patienceMs / 2).unref();
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private async dropAll(): Promise<void> {
    const slow = [...this.statements].filter(
      ([, { sentAt }]) => performance.now() - sentAt > this.patienceMs,
    );
    if (slow.length === 0) return;
    const clients: PoolClient[] = await Promise.all(slow.map(([runner]) => runner.connect()));
    const atWork = await this.backendsAtWork(clients.map(backendOf));
    for (const [index, [runner, statement]] of slow.entries()) {
      const client = clients[index]!;
      if (this.statements.get(runner) !== statement || atWork.includes(backendOf(client))) continue;
      this.logger.warn({ msg: 'A connection to PostgreSQL gave no answer, and was dropped' });
      void client.end();
    }
  }

  private async backendsAtWork(backends: number[]): Promise<number[]> {
    const witness = new Client({ ...this.pool.options, query_timeout: this.patienceMs });
    witness.on('error', () => undefined);
    try {
      await witness.connect();
      // A standby knows nothing of what the primary is doing.
      const [{ isStandby }] = (await witness.query('SELECT pg_is_in_recovery() AS "isStandby"'))
        .rows;
      if (isStandby) return backends;
      const { rows } = await witness.query(AT_WORK, [backends, this.patienceMs / 2]);
      return rows.map(({ pid }) => pid);
    } finally {
      void witness.end();
    }
  }
}
