import { isUtf8 } from 'node:buffer';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Problem } from '../problems/problem';
import type { RawBodyConfig } from './raw-body';

const JSON_LIMIT = 1_000_000;

function malformed(message: string): Problem {
  return new Problem(400, 'malformed-json', `The body ${message}.`, {
    errors: [{ field: 'body', code: 'malformed-json', message }],
  });
}

function readJson(bytes: Buffer): unknown {
  if (!isUtf8(bytes)) throw malformed('is not in UTF-8');
  try {
    // TextDecoder drops the byte order mark that some Windows tools write.
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    const position = /at position \d+/.exec((error as Error).message);
    throw malformed(`is not valid JSON${position ? ` ${position[0]}` : ''}`);
  }
}

function bodyOf(request: FastifyRequest, claimsJson: boolean): unknown {
  const bytes = (request.body as Buffer | undefined) ?? Buffer.alloc(0);
  if ((request.routeOptions.config as RawBodyConfig).rawBodyLimit) return bytes;
  if (bytes.length === 0) return {};
  // `curl -d` sends a form's type. So can a form on another site, but without this header.
  if (!claimsJson && !request.headers.authorization) {
    throw new Problem(415, 'not-json', 'Send the body with Content-Type: application/json.');
  }
  return readJson(bytes);
}

/** Every body is JSON, an empty one being `{}`, but for the bytes that `@RawBody` routes take. */
export function readBodies(server: FastifyInstance): void {
  server.addHook('onRoute', (route) => {
    route.bodyLimit = (route.config as RawBodyConfig | undefined)?.rawBodyLimit ?? JSON_LIMIT;
  });
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) =>
    done(null, bytes),
  );
  server.addHook('preValidation', (request, _reply, done) => {
    if (request.method === 'GET' || request.is404) return done();
    const claimsJson = /^application\/([\w.-]+\+)?json\b/i.test(
      request.headers['content-type'] ?? '',
    );
    try {
      request.body = bodyOf(request, claimsJson);
    } catch (error) {
      return done(error as Error);
    }
    done();
  });
}
