/* eslint-disable @typescript-eslint/no-require-imports */
const { createRequire, isBuiltin } = require('node:module');
const { dirname, join, relative, resolve, sep } = require('node:path');
const { default: JestRuntime } = require('jest-runtime');

const ROOT = resolve(__dirname, '..', '..', '..');
const TEST_CODE = ['test', 'web', 'bench', 'chaos'];
const BUILT = ['src', 'migrations'];

const folderOf = (path) => relative(ROOT, path).split(sep)[0];

/**
 * Jest would load Nest, TypeORM and the server afresh for each test file, which takes seconds.
 * Here it loads only the tests. Node loads the libraries and the built server, once a worker.
 */
module.exports = class Runtime extends JestRuntime {
  requireModuleOrMock(from, name) {
    if (TEST_CODE.includes(folderOf(from)) && !isBuiltin(name) && name !== '@jest/globals') {
      const byNode = createRequire(from);
      if (!name.startsWith('.')) return byNode(name);
      const path = resolve(dirname(from), name);
      if (BUILT.includes(folderOf(path))) return byNode(join(ROOT, 'dist', relative(ROOT, path)));
    }
    return super.requireModuleOrMock(from, name);
  }
};
