import rateLimit from '@fastify/rate-limit';
import { Logger } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { Problem } from '../problems/problem';

const logger = new Logger('Http');

/**
 * Counts each address's API calls before any body is read or token looked up. Each instance counts
 * alone: a shared counter would cost a write to PostgreSQL for every call that it is to refuse.
 */
export async function limitRate(server: FastifyInstance, perMinute: number): Promise<void> {
  if (perMinute === 0) return;
  // With `ban: 1`, every refusal but an address's first is marked, so only the first is logged.
  const limit = { max: perMinute, timeWindow: 60_000, ban: 1 };
  await server.register(rateLimit, { ...limit, global: false, keyGenerator: ({ ip }) => ip });
  const count = server.createRateLimit();
  server.addHook('onRequest', async (request) => {
    const calls = request.routeOptions.url?.startsWith('/api/') && (await count(request));
    if (!calls || calls.isAllowed || !calls.isExceeded) return;
    if (!calls.isBanned) logger.warn({ msg: 'Rate limit reached', ip: request.ip });
    const seconds = calls.ttlInSeconds;
    const detail = `More than ${perMinute} calls in a minute. Try again in ${seconds} seconds.`;
    const extras = { retryAfterSeconds: seconds, params: { perMinute, seconds } };
    throw new Problem(429, 'rate-limited', detail, extras);
  });
}
