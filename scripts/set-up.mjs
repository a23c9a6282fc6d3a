// Uses nothing but Node, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT } from './files.mjs';

/** Output goes to standard error, which leaves standard output to the command that follows. */
export function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: [0, 2, 2], ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  // A linked node_modules is somebody else's to manage.
  const found = lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false });
  if (found?.isSymbolicLink()) return true;
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    const isThere = existsSync(join(ROOT, folder, 'package.json'));
    return isThere && readJson(folder, 'package.json').version === packages[folder].version;
  });
}

function requireNode() {
  // The libraries are ES modules, which older versions cannot require.
  if (process.features.require_module) return;
  console.error(
    `Bidasoa needs Node ${readJson('package.json').engines.node}. This is ${process.version}.`,
  );
  process.exit(1);
}

/** Installs what the lock file lists, unless it is there. */
export function install() {
  requireNode();
  if (isInstalled()) return;
  console.error('Installing the dependencies...');
  // Spelt out, since `npm install --global` and NODE_ENV hand their own choices down to this npm.
  const choices = ['--include=dev', '--global=false', '--location=project', '--dry-run=false'];
  const args = ['ci', ...choices, '--ignore-scripts', '--no-audit', '--loglevel=error'];
  run('npm', args, { shell: process.platform === 'win32' });
}

/** Installs, then builds the targets of build.mjs in another process, which takes its memory with it. */
export function setUp(...targets) {
  install();
  run(process.execPath, [join(ROOT, 'scripts', 'build.mjs'), ...targets]);
}
