// Serves the demo behind Vite, which reloads the pages on save. The server restarts when its source changes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { createServer } from 'vite';
import { filesIn, ROOT } from './files.mjs';

const QUIET_MS = 200;
const port = Number(process.env.BIDASOA_PORT ?? 3000);
const options = { cwd: ROOT, stdio: 'inherit' };

const pages = await createServer({
  root: join(ROOT, 'web'),
  server: {
    host: '127.0.0.1',
    port,
    strictPort: true,
    proxy: { '^/(api/|openapi)': { target: `http://127.0.0.1:${port + 1}` } },
  },
});
await pages.listen();

let server;

async function stopServer() {
  if (server?.kill()) await once(server, 'exit');
}

async function restart() {
  // The server that runs is kept while the source does not compile.
  if (spawnSync(process.execPath, ['scripts/build.mjs', 'server'], options).status !== 0) return;
  await stopServer();
  const flags = [
    '--port',
    String(port + 1),
    '--public-url',
    `http://127.0.0.1:${port}`,
    ...process.argv.slice(2),
  ];
  server = spawn(
    process.execPath,
    ['--enable-source-maps', 'dist/src/cli/main.js', 'demo', ...flags],
    options,
  );
  console.log(
    `Open http://127.0.0.1:${port}, where the pages reload on save. The API behind it is starting.`,
  );
}

let restarts = restart();
let timer;
const watched = new Set();

/** Each folder by itself, since a recursive watch on Linux loses a file that an editor saves by renaming. */
function watchFolders() {
  for (const folder of ['src', 'migrations'].flatMap(filesIn).map(dirname)) {
    if (watched.has(folder)) continue;
    watched.add(folder);
    watch(join(ROOT, folder), () => {
      clearTimeout(timer);
      timer = setTimeout(() => (restarts = restarts.then(restart).then(watchFolders)), QUIET_MS);
    });
  }
}
watchFolders();

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => restarts.then(stopServer).then(() => process.exit()));
}
