// Every npm script starts here, so that each works in a fresh clone. Not in a `pre` script, which
// npm skips under ignore-scripts; and in this process, which is the one that gets npm's signals.
import { provideBrowser } from './browser.mjs';
import { install, setUp } from './set-up.mjs';

const TASKS = {
  install,
  build: () => setUp('server', 'web'),
  async types() {
    setUp('server');
    await import('./types.mjs');
  },
  async bidasoa() {
    setUp('server', 'web');
    await import('../dist/src/cli/main.js');
  },
  async test() {
    setUp('web');
    await provideBrowser();
    const { run } = await import('jest');
    await run(process.argv.slice(2));
  },
  async bench() {
    setUp('server', 'tools');
    await import('../dist/bench/main.js');
  },
  async chaos() {
    setUp('server', 'tools');
    await import('../dist/chaos/main.js');
  },
};

const [task] = process.argv.splice(2, 1);
await TASKS[task]();
