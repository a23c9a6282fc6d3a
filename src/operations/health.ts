import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import type { Sql } from '../database/sql';
import { Problem } from '../problems/problem';

const PATIENCE_MS = 3000;

/** A database that hangs is as good as away. */
async function answers(sql: Sql): Promise<boolean> {
  const asked = sql.query('SELECT FROM installation').then(() => true);
  return Promise.race([asked, sleep(PATIENCE_MS, false, { ref: false })]).catch(() => false);
}

/** Live: the process answers. Ready: so does its database. */
export function serveHealth(server: FastifyInstance, sql: Sql): void {
  server.get('/health/live', async () => ({ status: 'ok' }));
  server.get('/health/ready', async () => {
    if (await answers(sql)) return { status: 'ok' };
    throw new Problem(503, 'unavailable', 'The database does not answer.', {
      retryAfterSeconds: 5,
    });
  });
}
