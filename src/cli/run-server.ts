import { setTimeout as sleep } from 'node:timers/promises';
import type { ServeOptions, Server } from '../server/serve';
import type { Settings } from '../platform/settings/settings';

const LONGEST_SHUTDOWN_MS = 25_000;

/** Safe, since PostgreSQL rolls back whatever was not committed. */
function giveUp(): void {
  console.error('Some work did not end in time. Stopping without it.');
  process.exit(1);
}

function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    // Not once(): Ctrl-C under npm arrives twice, and the second must not cut the shutdown short.
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
  });
}

/** On a standby the server listens, and becomes ready at the promotion. False if it is stopped first. */
async function becomesReady(
  { app, url, settle }: Server,
  stopped: Promise<void>,
): Promise<boolean> {
  const { MonitoringService } = await import('../modules/operations/monitoring.service.js');
  const monitoring = app.get(MonitoringService);
  const obstacle = await monitoring.obstacle();
  if (!obstacle) return true;
  console.log(`Bidasoa listens at ${url}, but cannot work yet. ${obstacle}`);
  let isStopped = false;
  const interruption = stopped.then(() => (isStopped = true));
  while (!isStopped && (await monitoring.obstacle()))
    await Promise.race([interruption, sleep(1000)]);
  if (!isStopped) await settle();
  return !isStopped;
}

/** Serves until SIGINT or SIGTERM. `greeting` gives the lines to print under the address. */
export async function runServer(
  settings: Settings,
  { greeting, ...options }: ServeOptions & { greeting(server: Server): Promise<string[]> },
): Promise<void> {
  const { serve } = await import('../server/serve.js');
  const server = await serve(settings, options);
  try {
    const stopped = stopSignal();
    if (!(await becomesReady(server, stopped))) return;
    const kind = server.settings.sandbox ? ' (sandbox)' : '';
    console.log(
      [`Bidasoa is ready at ${server.url}${kind}`, ...(await greeting(server))].join('\n'),
    );
    await stopped;
  } finally {
    setTimeout(giveUp, LONGEST_SHUTDOWN_MS).unref();
    await server.close();
  }
}
