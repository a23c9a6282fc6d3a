import { Piscina } from 'piscina';
import { packagePath } from '../../../platform/settings/package-root';

export function startPool(maxThreads: number): Piscina {
  return new Piscina({
    filename: packagePath('dist', 'src', 'modules', 'screening', 'threads', 'worker.js'),
    minThreads: 0,
    maxThreads,
    // Long enough to outlast a pause in someone's typing; an idle server then gets its memory back.
    idleTimeout: 30_000,
    resourceLimits: { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 128 },
  });
}
