// Every npm script starts here, so that each works in a fresh clone. Not in a `pre` script, which
// npm skips under ignore-scripts.
import { provideBrowser } from './browser.mjs';
import { copyDependencies, undoMistakenLink } from './global-git-install.mjs';
import { install, setUp } from './set-up.mjs';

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
    setUp('web');
    await provideBrowser();
    const { run } = await import('jest');
    await run(process.argv.slice(2));
  },
  bench: () => runTool('bench/main.js'),
  chaos: () => runTool('chaos/main.js'),
  fixture: () => runTool('test/operations/make-fixture.js'),
};

const [task] = process.argv.splice(2, 1);
await TASKS[task]();
