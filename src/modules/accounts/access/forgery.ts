import type { FastifyRequest } from 'fastify';
import { Problem } from '../../../platform/problems/problem';

/**
 * Refuses a change that another site could have made a browser send. A page of another origin
 * cannot add a header without a CORS permission, and this server gives none.
 */
export function checkNotForged({ method, headers }: FastifyRequest): void {
  if (method === 'GET' || method === 'HEAD' || headers['x-requested-with'] === 'bidasoa') return;
  const detail = 'A change made with a cookie needs the header "X-Requested-With: bidasoa".';
  throw new Problem(403, 'csrf', detail);
}
