import { Piscina } from 'piscina';
import { packagePath } from '../../../../platform/settings/package-root';

export function startPool(): Piscina {
  return new Piscina({
    filename: packagePath('dist', 'src', 'modules', 'exchange', 'imports', 'threads', 'worker.js'),
    name: 'read',
    minThreads: 0,
    // Two, so that a small file does not wait for a large one.
    maxThreads: 2,
    // Soon, as a reader keeps its heap and the screening that follows needs the memory.
    idleTimeout: 500,
    resourceLimits: { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 320 },
  });
}
