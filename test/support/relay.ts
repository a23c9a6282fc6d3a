import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** Stands between a client and the server of `target`, so that a test can take that server away. */
export async function startRelay(target: string) {
  const { hostname, port } = new URL(target);
  const sockets = new Set<Socket>();
  let isCut = false;
  const relay = createServer((near) => {
    if (isCut) return void near.resetAndDestroy();
    const far = connect(Number(port || 5432), hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.setNoDelay().pipe(to);
      from.on('error', () => undefined);
      from.on('close', () => sockets.delete(from) && to.destroy());
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const url = new URL(target);
  url.host = `127.0.0.1:${(relay.address() as AddressInfo).port}`;
  const cut = () => {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  };
  return {
    url: url.href,
    cut,
    /** The connections that are open stay so, and pass nothing on. New ones work. */
    freeze() {
      for (const socket of sockets) socket.unpipe().resume();
    },
    mend: () => void (isCut = false),
    close() {
      cut();
      relay.close();
    },
  };
}
