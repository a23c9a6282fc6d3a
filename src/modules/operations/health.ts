import type { FastifyInstance } from 'fastify';
import { Problem } from '../../platform/problems/problem';
import type { MonitoringService } from './monitoring.service';

/** These are plain Fastify routes, so they are outside the API's prefix, guard and description. */
export function serveHealth(server: FastifyInstance, monitoring: MonitoringService): void {
  server.get('/health/live', async () => ({ status: 'ok' }));
  server.get('/health/ready', async () => {
    const obstacle = await monitoring.obstacle();
    if (obstacle) throw new Problem(503, 'unavailable', obstacle, { retryAfterSeconds: 5 });
    return { status: 'ok' };
  });
}
