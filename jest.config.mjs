import { availableParallelism } from 'node:os';
import { readJson } from './scripts/files.mjs';

function isEsModule(folder) {
  try {
    return readJson(`${folder}/package.json`).type === 'module';
  } catch {
    return false; // An optional package for another platform.
  }
}

/** Node can require an ES module, but Jest cannot, so it compiles those packages too. */
const esPackages = Object.keys(readJson('package-lock.json').packages)
  .filter((folder) => folder && isEsModule(folder))
  .map((folder) => folder.split('node_modules/').at(-1));

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.(ts|m?js)$': '@swc/jest' },
  transformIgnorePatterns: [
    `/node_modules/(?!(${esPackages.join('|')})/|.*/node_modules/|.*\\.mjs$)`,
  ],
  resolver: '<rootDir>/test/support/jest/resolver.cjs',
  globalSetup: '<rootDir>/test/support/jest/global-setup.ts',
  globalTeardown: '<rootDir>/test/support/jest/global-teardown.ts',
  // Jest intercepts each look-up of a global, which makes the screening ten times slower.
  sandboxInjectedGlobals: ['Math'],
  // Jest's default is one worker on two cores, and it never frees all that a test file loaded.
  maxWorkers: Math.min(4, availableParallelism()),
  workerIdleMemoryLimit: '1GB',
  testTimeout: 180_000,
};
