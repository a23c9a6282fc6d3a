import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A reverse proxy that passes on what is under `base`, and notes every other address in `strays`. */
export async function startProxy(base: string) {
  const strays: string[] = [];
  const state = { target: '', stripsBase: false };
  const server = createServer((asked, answer) => {
    const { url = '', method, headers } = asked;
    if (!url.startsWith(base)) {
      strays.push(url);
      return void answer.writeHead(404).end();
    }
    const path = state.stripsBase ? url.slice(base.length) : url;
    const passed = request(state.target + path, { method, headers }, (given) =>
      given.pipe(answer.writeHead(given.statusCode!, given.headers)),
    );
    asked.pipe(passed).on('error', () => answer.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(state, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    strays,
    close: () => server.close().closeAllConnections(),
  });
}
