import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { chownSync, closeSync, existsSync, openSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Problem } from '../../problems/problem';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
export const IS_ROOT = process.getuid?.() === 0;

function unprivilegedIds(): { uid: number; gid: number } {
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

/** What `program` prints, which is nothing if the account that would run it cannot. */
export function outputOf(program: string, ...args: string[]): string {
  if (!existsSync(program) && !existsSync(`${program}.exe`)) return '';
  const ids = IS_ROOT ? unprivilegedIds() : undefined;
  const { output } = spawnSync(program, args, { ...ids, cwd: '/', encoding: 'utf8' });
  return output?.join('\n') ?? '';
}

/** Such as `18.6`. */
export function versionOf(program: string): string | undefined {
  return /\(PostgreSQL\) (\S+)/.exec(outputOf(program, '-V'))?.[1];
}

/** Handing it to `nobody` would shut its owner out, as after one `sudo bidasoa backup`. */
function refuseIfAnothers(folder: string, nobody: number): void {
  const { uid } = statSync(folder);
  if (uid === 0 || uid === nobody) return;
  const detail = `${folder} belongs to another account (uid ${uid}). Run the command as that account.`;
  throw new Problem(503, 'bad-setting', detail);
}

/** Also mends a cluster that root has copied, and so owns. */
function handOver(folder: string, { uid, gid }: { uid: number; gid: number }): void {
  if (statSync(folder).uid === uid) return;
  for (const entry of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    chownSync(join(folder, entry), uid, gid);
  }
  chownSync(folder, uid, gid);
}

/**
 * Starts one of PostgreSQL's programs on a cluster's folder, with its output in the log there.
 *
 * `nobody` may be unable to walk to that folder (under /root, say), and opening its parents up
 * would expose more than the database. So on Linux it gets the folder as an open descriptor.
 */
export function spawnOnCluster(
  program: string,
  folder: string,
  argumentsFor: (folder: string) => string[],
): ChildProcess {
  const ids = IS_ROOT ? unprivilegedIds() : undefined;
  if (ids) refuseIfAnothers(folder, ids.uid);
  const log = openSync(join(folder, 'postgres.log'), 'a', 0o600);
  if (ids) handOver(folder, ids);
  const passed = ids && process.platform === 'linux' ? [openSync(folder, 'r')] : [];
  try {
    return spawn(program, argumentsFor(passed.length > 0 ? '/proc/self/fd/3' : folder), {
      ...ids,
      cwd: '/',
      env: { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' },
      stdio: ['ignore', log, log, ...passed],
      // Ctrl-C must reach the server first, which still needs PostgreSQL to finish its work.
      detached: true,
      windowsHide: true,
    });
  } finally {
    for (const descriptor of [log, ...passed]) closeSync(descriptor);
  }
}
