import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { basePathOf } from '../platform/http/base-path';
import { pagePolicy } from '../platform/http/security-headers';
import { notFound, Problem } from '../platform/problems/problem';
import { packagePath } from '../platform/settings/package-root';
import type { Settings } from '../platform/settings/settings';

const ROOT = packagePath('dist', 'web');
const NOT_PAGES = /^(api|docs|health|metrics)(\/|$)/;
const ROOT_FILES = /^(?!index\.html)[\w-]+\.\w+$/;

/** Only index.html needs the base path: the scripts and styles name each other by relative addresses. */
function underBase(page: string, base: string): string {
  return page
    .replaceAll('"./assets/', `"${base}/assets/`)
    .replace('name="base-path" content=""', `name="base-path" content="${base}"`);
}

async function sendPage(reply: FastifyReply, settings: Settings): Promise<FastifyReply> {
  const page = await readFile(`${ROOT}/index.html`, 'utf8').catch(() => {
    throw new Problem(404, 'not-found', 'The web application is not built: run npm run build.');
  });
  // Mantine writes a few style elements, which the policy admits by this nonce.
  const nonce = randomBytes(16).toString('base64url');
  return reply
    .type('text/html; charset=utf-8')
    .header('content-security-policy', pagePolicy(`'nonce-${nonce}'`, settings.tileUrl))
    .send(underBase(page.replaceAll('__CSP_NONCE__', nonce), basePathOf(settings)));
}

/** The built files as they are, and index.html at every other address that may be a page's. */
export async function serveWebApplication(
  server: FastifyInstance,
  settings: Settings,
): Promise<void> {
  await server.register(fastifyStatic, { root: ROOT, serve: false, preCompressed: true });
  server.get<{ Params: { '*': string } }>('/*', async (request, reply) => {
    const path = request.params['*'];
    if (NOT_PAGES.test(path)) throw notFound('address');
    // An asset's name holds a digest of its content.
    if (path.startsWith('assets/')) return reply.sendFile(path, { maxAge: '1y', immutable: true });
    if (ROOT_FILES.test(path)) return reply.sendFile(path, { maxAge: '1h' });
    return sendPage(reply, settings);
  });
}
