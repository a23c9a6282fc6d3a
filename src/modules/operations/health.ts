import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import type { Sql } from '../../platform/database/sql';
import { Problem } from '../../platform/problems/problem';

const PATIENCE_MS = 4000;

/** The database's answer, or nothing if it fails or hangs. */
export function inTime<T>(answer: Promise<T>): Promise<T | undefined> {
  const timeout = sleep(PATIENCE_MS, undefined, { ref: false });
  return Promise.race([answer, timeout]).catch(() => undefined);
}

/** Live: the process answers. Ready: so does its database. */
export function serveHealth(server: FastifyInstance, sql: Sql): void {
  server.get('/health/live', async () => ({ status: 'ok' }));
  server.get('/health/ready', async () => {
    if (await inTime(sql.query('SELECT FROM installation'))) return { status: 'ok' };
    throw new Problem(503, 'unavailable', 'The database does not answer.', {
      retryAfterSeconds: 5,
    });
  });
}
