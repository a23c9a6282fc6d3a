import { BlockList, isIP, type LookupFunction } from 'node:net';
import type { Dispatcher } from 'undici';
import { isLoopback } from '../settings/loopback';
import type { Settings } from '../settings/settings';

const TIMEOUT_SECONDS = 15;

export type ProxySettings = Pick<Settings, 'httpsProxy' | 'httpProxy' | 'noProxy'>;

/** The proxy for that address, if any. Loopback never has one, since it would mean the proxy's own machine. */
export function proxyFor(url: URL, settings: ProxySettings): URL | undefined {
  const [variable, text] =
    url.protocol === 'https:'
      ? ['HTTPS_PROXY', settings.httpsProxy]
      : ['HTTP_PROXY', settings.httpProxy];
  if (!text || isLoopback(url) || settings.noProxy.some((entry) => exempts(entry, url))) return;
  // Other programs read these variables too, so a value of theirs fails a call and not the start.
  const proxy = URL.parse(text.includes('://') ? text : `http://${text}`);
  if (proxy?.protocol === 'http:' || proxy?.protocol === 'https:') return proxy;
  throw new Error(`The server’s ${variable} must be an http or https address.`);
}

/** An entry is `*`, a domain with all that is under it, an address or a range, and may have a port. */
function exempts(entry: string, url: URL): boolean {
  const host = withoutBrackets(url.hostname);
  const [, given = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  const name = withoutBrackets(given);
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  if (name === '*') return true;
  if (isIP(host)) return isInRange(host, name);
  return `.${host}`.endsWith(`.${name.toLowerCase().replace(/^\*?\./, '')}`);
}

export function withoutBrackets(host: string): string {
  return host.replace(/^\[|\]$/g, '');
}

function isInRange(address: string, range: string): boolean {
  const [family, width] = isIP(address) === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const [, network = '', bits = width] = /^([^/]*)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(network) !== isIP(address) || Number(bits) > width) return false;
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(address, family);
}

/**
 * Lends a connection to one call for 15 seconds, and closes it. `lookup` serves only a direct one.
 * What is thrown names the cause, which `fetch` hides behind "fetch failed".
 */
export async function withConnection<T>(
  { proxy, lookup }: { proxy: URL | undefined; lookup?: LookupFunction },
  call: (dispatcher: Dispatcher) => Promise<T>,
): Promise<T> {
  const { Agent, ProxyAgent } = await import('undici');
  // Proxies commonly allow a tunnel to port 443 only, so plain HTTP is forwarded instead.
  const dispatcher = proxy
    ? new ProxyAgent({ uri: proxy.href, proxyTunnel: false })
    : new Agent({ connect: { autoSelectFamily: true, lookup } });
  let timer: NodeJS.Timeout | undefined;
  // This is not the socket's own timeout, which a receiver could put off a byte at a time.
  const late = new Promise<never>((_resolve, reject) => {
    const error = new Error(`No answer within ${TIMEOUT_SECONDS} seconds.`);
    timer = setTimeout(reject, TIMEOUT_SECONDS * 1000, error);
  });
  try {
    return await Promise.race([call(dispatcher), late]);
  } catch (error) {
    throw firstCause(error as Error);
  } finally {
    clearTimeout(timer);
    await dispatcher.destroy();
  }
}

function firstCause(error: Error): Error {
  return error.cause instanceof Error ? firstCause(error.cause) : error;
}
