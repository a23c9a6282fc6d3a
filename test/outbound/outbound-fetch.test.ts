import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo, Server } from 'node:net';
import { text } from 'node:stream/consumers';
import { outboundFetch } from '../../src/platform/outbound/outbound-fetch';
import { proxyFor } from '../../src/platform/outbound/proxy';
import { readSettings } from '../../src/platform/settings/read-settings';
import { makeCertificate } from '../notices/certificate';
import { startProxy } from '../support/outbound-proxy';

const server = createServer(async (request, response) => {
  if (request.url === '/moved') response.writeHead(302, { location: '/' }).end();
  else if (request.url === '/large') response.end(Buffer.alloc(1024 * 1024 + 1));
  else response.end(`${request.headers.host} ${await text(request)}`);
});
let proxy: Awaited<ReturnType<typeof startProxy>>;
let port: number;

async function listen(listener: Server) {
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  return (listener.address() as AddressInfo).port;
}
const given = (variables: NodeJS.ProcessEnv) => readSettings({ variables });

beforeAll(async () => {
  [proxy, port] = [await startProxy(), await listen(server)];
});
beforeEach(() => void proxy.seen.splice(0));
afterAll(() => {
  proxy.close();
  server.close();
});

test('an http call is forwarded by the proxy, under the login in its address', async () => {
  const settings = given({ http_proxy: proxy.url.replace('http://', 'me:p%40ss@') });
  const url = `http://idp.example.test:${port}/token`;
  const body = new URLSearchParams({ code: '1' });
  const answer = await outboundFetch(settings, url, { method: 'POST', body });
  expect(await answer.text()).toBe(`idp.example.test:${port} code=1`);
  expect(proxy.seen).toEqual([{ method: 'POST', target: url, login: `Basic ${btoa('me:p@ss')}` }]);
});

test('an https call is tunnelled, and the certificate at the far end is still checked', async () => {
  const untrusted = createTlsServer(makeCertificate());
  const target = `idp.example.test:${await listen(untrusted)}`;
  const call = outboundFetch(given({ HTTPS_PROXY: proxy.url }), `https://${target}/`);
  await expect(call.finally(() => untrusted.close())).rejects.toThrow(/self.signed certificate/);
  expect(proxy.seen).toEqual([{ method: 'CONNECT', target }]);
});

test('a call to this machine is direct, follows no redirect and reads at most 1 MiB', async () => {
  const call = (path: string) =>
    outboundFetch(given({ HTTP_PROXY: proxy.url }), `http://127.0.0.1:${port}${path}`);
  expect((await call('/moved')).status).toBe(302);
  await expect(call('/large')).rejects.toThrow('larger than 1 MiB');
  expect(proxy.seen).toEqual([]);
});

test.each([
  ['example.test', 'a.example.test', true],
  ['example.test', 'badexample.test', false],
  ['other.test, .Example.test', 'example.test', true],
  ['*.example.test', 'a.example.test', true],
  ['example.test:443', 'example.test', true],
  ['example.test:443', 'example.test:8443', false],
  ['*', 'example.test', true],
  ['192.0.2.0/24', '192.0.2.7', true],
  ['192.0.2.0/25,2.200,192.0.2.0/99', '192.0.2.200', false],
  ['2001:db8::/32', '[2001:db8::1]', true],
  ['[2001:db8::1]:443', '[2001:db8::1]', true],
])('NO_PROXY=%s exempts %s: %s', (NO_PROXY, host, exempt) => {
  const settings = given({ HTTPS_PROXY: proxy.url, NO_PROXY });
  expect(proxyFor(new URL(`https://${host}`), settings) === undefined).toBe(exempt);
});

test('a proxy of another kind fails the call and not the start, and its password is not repeated', () => {
  const settings = given({ HTTPS_PROXY: 'socks5://me:hunter2@127.0.0.1:1080' });
  expect(() => proxyFor(new URL('https://example.test'), settings)).toThrow(
    /^The server’s HTTPS_PROXY must be an http or https address.$/,
  );
});
