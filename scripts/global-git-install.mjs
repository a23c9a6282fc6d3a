// `npm install --global GIT_URL` prepares its clone with a second npm, which inherits --global by
// mistake. That one installs no build tools. It also swaps the folder that the first is filling for
// a link to the clone, which is about to be deleted, and so loses the dependencies put there.
import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT } from './files.mjs';

/** Undoes the swap, if this is that second npm's `prepare`. Returns the folder being filled. */
export function undoMistakenLink() {
  const { _PACOTE_NO_PREPARE_: isClone, npm_config_global_prefix: prefix } = process.env;
  if (!isClone || !prefix) return undefined;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'bidasoa');
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(ROOT)) return undefined;
  unlinkSync(folder);
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function copyDependencies(folder) {
  rmSync(join(folder, 'node_modules'), { recursive: true, force: true, maxRetries: 5 });
  for (const [path, { dev }] of Object.entries(readJson('package-lock.json').packages)) {
    if (!path || dev || !existsSync(join(ROOT, path))) continue;
    cpSync(join(ROOT, path), join(folder, path), { recursive: true, dereference: true });
  }
}
