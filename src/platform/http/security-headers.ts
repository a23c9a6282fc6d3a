import type { FastifyInstance } from 'fastify';
import type { Settings } from '../settings/settings';

const NOTHING = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'";

/** The Content-Security-Policy of a page that loads only from this server. */
export function pagePolicy(inlineStyles: string): string {
  return (
    `${NOTHING}; script-src 'self'; style-src 'self' ${inlineStyles}; img-src 'self' data:; ` +
    "font-src 'self'; connect-src 'self'; form-action 'self'"
  );
}

/** The strictest headers on every answer. A page or a cacheable file then relaxes its own. */
export function addSecurityHeaders(server: FastifyInstance, settings: Settings): void {
  const headers = {
    'cache-control': 'no-store',
    'content-security-policy': NOTHING,
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-resource-policy': 'same-origin',
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    ...(settings.publicUrl.startsWith('https:') && {
      'strict-transport-security': 'max-age=31536000; includeSubDomains',
    }),
  };
  server.addHook('onRequest', (_request, reply, done) => {
    reply.headers(headers);
    done();
  });
}
