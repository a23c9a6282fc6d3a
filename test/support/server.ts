import { type CliOptions, spawnCli } from './cli';
import { Client } from './client';
import { createDatabase } from './postgres';
import { until } from './until';

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/**
 * `bidasoa serve` as a real process on a free port, with its timers on. Its database is a new
 * sandbox, unless there is a `databaseUrl` or the flags have `--data-dir`.
 */
export async function startServer(
  flags: string[] = [],
  { command = 'serve', ...options }: CliOptions & { command?: 'serve' | 'demo' } = {},
) {
  const databaseUrl =
    options.databaseUrl ?? (flags.includes('--data-dir') ? undefined : await createDatabase());
  const { child, output, ended } = spawnCli([command, '--port', '0', ...flags], {
    ...options,
    databaseUrl,
  });
  const end = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return ended;
  };
  const url = await until(async () => {
    if (child.exitCode !== null) throw new Error(`The server ended: ${(await ended).stderr}`);
    return /ready at (\S+)/.exec(output.stdout)?.[1];
  }, 120).catch(async (error) => {
    await end('SIGKILL');
    throw error;
  });
  return {
    url,
    databaseUrl,
    pid: child.pid!,
    /** `stdout` and `stderr` so far. */
    output,
    client: (token?: string) => new Client(url, token),
    stop: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
  };
}
