import { proxyFor, type ProxySettings, withConnection } from './proxy';

const MAX_ANSWER_BYTES = 1024 * 1024;

/**
 * A `fetch` that goes through the outbound proxy. The answer is read whole, within 15 seconds and
 * 1 MiB. A redirect is handed back, since it leads to a host that nobody configured.
 */
export async function outboundFetch(
  settings: ProxySettings,
  url: string | URL,
  init: Omit<RequestInit, 'body'> & { body?: unknown } = {},
): Promise<Response> {
  const { fetch } = await import('undici');
  return withConnection({ proxy: proxyFor(new URL(url), settings) }, async (dispatcher) => {
    // Node declares the same options in types of its own.
    const answer = await fetch(url, { ...(init as object), redirect: 'manual', dispatcher });
    const { body, status, statusText, headers } = answer;
    return new Response(body && (await readWhole(body)), {
      status,
      statusText,
      headers: [...headers],
    });
  });
}

async function readWhole(body: AsyncIterable<Uint8Array>): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > MAX_ANSWER_BYTES) throw new Error('The answer is larger than 1 MiB.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
