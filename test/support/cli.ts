import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../src/platform/settings/package-root';
import { scratchFolder } from './scratch';

export interface CliOptions {
  env?: NodeJS.ProcessEnv;
  /** Sets DATABASE_URL. */
  databaseUrl?: string;
  /** A new scratch folder by default. */
  cwd?: string;
}

/** Starts the built command line, with none of the settings of the shell that runs the tests. */
export function spawnCli(args: string[], { env, databaseUrl, cwd }: CliOptions = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(BIDASOA_.*|DATABASE_URL|PORT|NODE_ENV|(HTTPS?|NO)_PROXY)$/i.test(name),
  );
  const child = spawn(process.execPath, [packagePath('dist/src/cli/main.js'), ...args], {
    cwd: cwd ?? scratchFolder(),
    env: { ...Object.fromEntries(inherited), DATABASE_URL: databaseUrl, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code: code as number | null, ...output }));
  return { child, output, ended };
}

/** Runs a command to its end: `{code, stdout, stderr}`. */
export function runCli(args: string[], options?: CliOptions) {
  return spawnCli(args, options).ended;
}
