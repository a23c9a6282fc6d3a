import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';

export interface Download {
  filename: string;
  type: string;
  body: Buffer | Readable | string;
}

/** RFC 6266: a plain name for old clients, and the true one percent-encoded. */
function attachment(filename: string): string {
  const plain = filename.replace(/[^\w .()-]/g, '_');
  const encoded = encodeURIComponent(Buffer.from(filename).toString()).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

/** For a handler that takes `@Res() reply`. The browser saves the file and never runs it. */
export async function sendDownload(
  reply: FastifyReply,
  { filename, type, body }: Download,
): Promise<void> {
  await reply
    .type(type)
    .header('content-disposition', attachment(filename))
    .header('content-security-policy', "default-src 'none'; sandbox")
    .send(body);
  if (!(body instanceof Readable)) return;
  // Fastify has cut the connection of a file that failed half-way, but has told nobody why.
  if (body.errored && !reply.raw.writableEnded) throw body.errored;
  // After answering a HEAD, Fastify would read the whole file and throw it away.
  body.destroy();
}
