import { execFileSync } from 'node:child_process';
import { packagePath } from '../../src/platform/settings/package-root';

/** Brings dist up to date. A browser test calls `build('web')`, which costs nothing if it is. */
export function build(...targets: ('server' | 'web' | 'tools')[]) {
  execFileSync(process.execPath, [packagePath('scripts', 'build.mjs'), ...targets], {
    stdio: 'inherit',
  });
}
