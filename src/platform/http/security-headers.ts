import helmet from '@fastify/helmet';
import type { FastifyInstance } from 'fastify';
import type { Settings } from '../settings/settings';
import { basePathOf } from './base-path';

const NOTHING = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'";

/** The Content-Security-Policy of a page that loads only from this server, but for map tiles. */
export function pagePolicy(inlineStyles: string, tileUrl?: string): string {
  const images = tileUrl ? `data: ${new URL(tileUrl).origin}` : 'data:';
  return (
    `${NOTHING}; script-src 'self'; style-src 'self' ${inlineStyles}; img-src 'self' ${images}; ` +
    "font-src 'self'; connect-src 'self'; form-action 'self'"
  );
}

/** The strictest headers on every answer. A page or a cacheable file then relaxes its own. */
export async function addSecurityHeaders(
  server: FastifyInstance,
  settings: Settings,
): Promise<void> {
  await server.register(helmet, {
    contentSecurityPolicy: false,
    // It binds the whole host and its subdomains, which under a path are somebody else's.
    strictTransportSecurity: settings.publicUrl.startsWith('https:') && !basePathOf(settings),
    xFrameOptions: { action: 'deny' },
  });
  server.addHook('onRequest', async (_request, reply) => {
    reply.headers({ 'cache-control': 'no-store', 'content-security-policy': NOTHING });
  });
}
