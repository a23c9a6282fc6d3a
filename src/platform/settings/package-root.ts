import { join, resolve } from 'node:path';

/** `dist`, which holds the built `src` and `migrations`. */
export const CODE_ROOT = resolve(__dirname, '..', '..', '..');

/** A file shipped with the package, such as `packagePath('data', 'screening')`. */
export function packagePath(...segments: string[]): string {
  return join(CODE_ROOT, '..', ...segments);
}
