import { basename, dirname, join, resolve } from 'node:path';

/** The folder that holds `src` and `migrations`: `dist` once built, the checkout under Jest. */
export const CODE_ROOT = resolve(__dirname, '..', '..');

const PACKAGE_ROOT = basename(CODE_ROOT) === 'dist' ? dirname(CODE_ROOT) : CODE_ROOT;

/** A file shipped with the package, such as `packagePath('data', 'screening')`. */
export function packagePath(...segments: string[]): string {
  return join(PACKAGE_ROOT, ...segments);
}
