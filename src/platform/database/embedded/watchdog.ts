import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { packagePath } from '../../settings/package-root';

/**
 * Leaves behind a process that stops PostgreSQL if this one is killed. It waits on a pipe, which
 * the system closes however this process ends. Returns the function that dismisses it.
 */
export function postWatchdog(dataDir: string): () => void {
  const script = packagePath('dist', 'src', 'platform', 'database', 'embedded', 'watchdog-main.js');
  const node = [process.execPath, script, dataDir];
  // A shell does the waiting where there is one: it takes a fortieth of Node's memory.
  const [program = '', ...args] =
    process.platform === 'win32' ? node : ['/bin/sh', '-c', 'read _ || exec "$@"', 'sh', ...node];
  const watchdog = spawn(program, args, {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    windowsHide: true,
  });
  watchdog.unref();
  (watchdog.stdin as Socket).unref().on('error', () => undefined);
  return () => watchdog.stdin.end('dismissed\n');
}
