// Every npm script starts here, so that each works in a fresh clone. Not in a `pre` script, which
// npm skips under ignore-scripts.
import { provideBrowser } from './browser.mjs';
import { copyDependencies, undoMistakenLink } from './global-git-install.mjs';
import { install, run, setUp } from './set-up.mjs';

/** npm hands a signal to the shell in between, and dash dies of it without passing it on. */
function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200).unref();
}

function runTool(path) {
  setUp('server', 'tools');
  return import(`../dist/${path}`);
}

/** Jest sees only what it loads itself. c8 also counts the built server, in every process that a test starts. */
function testWithCoverage(args) {
  const c8 = [
    'node_modules/c8/bin/c8.js',
    '--include=dist/src',
    '--merge-async',
    '--reporter=text-summary',
    '--reporter=html',
  ];
  // In one process, because Jest kills its workers before they have written their counts.
  const jest = ['node_modules/jest/bin/jest.js', '--runInBand', '--forceExit'];
  run(process.execPath, [...c8, process.execPath, ...jest, ...args], {
    stdio: 'inherit',
  });
}

const TASKS = {
  install,
  build: () => setUp('server', 'web'),
  prepare() {
    const destination = undoMistakenLink();
    setUp('server', 'web');
    if (destination) copyDependencies(destination);
  },
  async types() {
    setUp('server');
    await import('./types.mjs');
  },
  async bidasoa() {
    if (process.env.npm_lifecycle_event) stopWithParent();
    setUp('server', 'web');
    await import('../dist/src/cli/main.js');
  },
  async test() {
    install();
    await provideBrowser();
    const args = process.argv.slice(2);
    if (args.includes('--coverage'))
      return testWithCoverage(args.filter((arg) => arg !== '--coverage'));
    await (await import('jest')).run(args);
  },
  async dev() {
    stopWithParent();
    setUp('server', 'web');
    await import('./dev.mjs');
  },
  bench: () => runTool('bench/main.js'),
  chaos: () => runTool('chaos/main.js'),
  fixture: () => runTool('test/operations/make-fixture.js'),
};

const [task] = process.argv.splice(2, 1);
await TASKS[task]();
