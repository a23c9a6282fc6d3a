import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { MAP_FILES } from '../geometry/map-files';
import type { Curves } from '../../../domain/propagation/curves';

/** To be raised with any change to the code that can move a result. */
export const METHOD_VERSION = 'p1546-6/1';

const digests = new WeakMap<Curves, string>();

/** A digest of the map and of the curves, so that it changes with them and cannot be forgotten. */
export function dataVersion(curves: Curves): string {
  let digest = digests.get(curves);
  if (!digest) {
    const hash = createHash('sha256');
    for (const path of Object.values(MAP_FILES)) hash.update(readFileSync(path));
    const fields = JSON.stringify(curves.figures, (_, value: unknown) =>
      typeof value === 'number' ? value.toFixed(4) : value,
    );
    digest = hash.update(fields).digest('hex').slice(0, 12);
    digests.set(curves, digest);
  }
  return digest;
}
