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

/** Serves until SIGINT or SIGTERM. `greeting` gives the lines to print under the address. */
export async function runServer(
  settings: Settings,
  { greeting, ...options }: ServeOptions & { greeting(server: Server): Promise<string[]> },
): Promise<void> {
  const { serve } = await import('../server/serve.js');
  const server = await serve(settings, options);
  try {
    const stopped = stopSignal();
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
