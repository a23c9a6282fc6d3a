import { Logger } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { Problem } from '../problems/problem';

const WINDOW_MS = 60_000;
const logger = new Logger('Http');

/**
 * Counts each address's API calls before any body is read or token looked up. Each instance counts
 * alone: a shared counter would cost a write to PostgreSQL for every call that it is to refuse.
 */
export function limitRate(server: FastifyInstance, perMinute: number): void {
  if (perMinute === 0) return;
  const calls = new Map<string, number>();
  let windowEnd = 0;
  server.addHook('onRequest', (request, _reply, done) => {
    if (!request.routeOptions.url?.startsWith('/api/')) return done();
    const now = performance.now();
    if (now >= windowEnd) {
      calls.clear();
      windowEnd = now + WINDOW_MS;
    }
    const count = (calls.get(request.ip) ?? 0) + 1;
    calls.set(request.ip, count);
    if (count <= perMinute) return done();
    if (count === perMinute + 1) logger.warn({ msg: 'Rate limit reached', ip: request.ip });
    const seconds = Math.ceil((windowEnd - now) / 1000);
    const detail = `More than ${perMinute} calls in a minute. Try again in ${seconds} seconds.`;
    const extras = { retryAfterSeconds: seconds, params: { perMinute, seconds } };
    done(new Problem(429, 'rate-limited', detail, extras));
  });
}
