// Usage: node scripts/build.mjs [server] [web] [tools]. Builds only what has changed.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { filesIn, isStale, ROOT } from './files.mjs';

async function compile(folder) {
  const sources = filesIn(folder).filter((path) => /(?<!\.test|\.d)\.ts$/.test(path));
  const outputs = new Map(sources.map((path) => [join('dist', path.replace(/ts$/, 'js')), path]));
  // Entities and migrations are found by file name, so one that was deleted must not linger.
  for (const built of filesIn(join('dist', folder))) {
    if (!outputs.has(built.replace(/\.map$/, ''))) rmSync(join(ROOT, built));
  }
  const stale = [...outputs].filter(([output, source]) =>
    isStale(output, [source, '.swcrc', 'scripts/build.mjs']),
  );
  if (stale.length === 0) return;
  const { transformFile } = await import('@swc/core');
  const compileOne = async ([output, source]) => {
    const { code, map } = await transformFile(join(ROOT, source), {
      configFile: join(ROOT, '.swcrc'),
      sourceMaps: true,
    });
    mkdirSync(dirname(join(ROOT, output)), { recursive: true });
    writeFileSync(join(ROOT, `${output}.map`), map);
    writeFileSync(join(ROOT, output), `${code}\n//# sourceMappingURL=${basename(output)}.map\n`, {
      mode: code.startsWith('#!') ? 0o755 : 0o644,
    });
  };
  await Promise.all(stale.map(compileOne));
}

const TARGETS = {
  server: () => Promise.all(['src', 'migrations'].map(compile)),
  /** The benchmarks and the chaos run, with the test code that they use. */
  tools: () => Promise.all(['bench', 'chaos', 'test'].map(compile)),
  async web() {
    // The pages import a few pure files of the server.
    const inputs = [
      ...['web', 'data', 'src/domain', 'src/platform/wording'].flatMap(filesIn),
      ...['src/modules/exchange/reading/limits.ts', 'package-lock.json'],
    ].filter((path) => !path.endsWith('.d.ts'));
    const isDue = () => isStale('dist/web/index.html', inputs);
    if (!isDue()) return;
    // Under Jest, NODE_ENV would select React's development build.
    process.env.NODE_ENV = 'production';
    const { build } = await import('vite');
    // Built aside, as two commands may ask at once and one may be serving the pages already.
    const [built, outDir] = ['web', `web-${process.pid}`].map((name) => join(ROOT, 'dist', name));
    await build({ root: join(ROOT, 'web'), logLevel: 'warn', build: { outDir } });
    if (!isDue()) return rmSync(outDir, { recursive: true });
    rmSync(built, { recursive: true, force: true });
    renameSync(outDir, built);
  },
};

const asked = process.argv.slice(2);
for (const target of asked.length > 0 ? asked : ['server', 'web']) await TARGETS[target]();
