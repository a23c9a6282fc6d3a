// Usage: node scripts/screenshots.mjs. Makes the README's pictures from a fresh demo.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { provideBrowser } from './browser.mjs';
import { ROOT } from './files.mjs';

function addressOf(demo) {
  return new Promise((resolve, reject) => {
    demo.stdout.on('data', (lines) => {
      const url = /ready at (\S+)/.exec(lines)?.[1];
      if (url) resolve(url);
    });
    demo.on('exit', () => reject(new Error('The demo did not start.')));
  });
}

async function takePictures(browser, baseURL) {
  const page = await browser.newPage({
    baseURL,
    locale: 'en',
    viewport: { width: 1366, height: 860 },
  });
  const picture = async (name, path) => {
    await page.goto(path, { waitUntil: 'networkidle' });
    await page.screenshot({ path: join(ROOT, 'docs', 'images', `${name}.png`) });
  };
  await page.goto('/sign-in');
  await page.getByRole('button', { name: 'Officer' }).first().click();
  await page.getByRole('navigation').waitFor();
  await page.getByRole('banner').getByRole('combobox').selectOption('en');
  await page.getByRole('heading', { name: 'What waits for you' }).waitFor();
  await picture('home', '/');

  const largestBatch = async () => {
    const { items } = await (await page.request.get('/api/v1/batches')).json();
    return items.toSorted((a, b) => b.size - a.size)[0];
  };
  while ((await largestBatch()).progress.unscreened > 0) await page.waitForTimeout(500);
  await page.setViewportSize({ width: 1366, height: 1300 });
  await picture('batch', `/batches/${(await largestBatch()).id}?sort=due&map=shown`);
}

const run = { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] };
execFileSync(process.execPath, ['scripts/build.mjs', 'server', 'web'], run);
await provideBrowser();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
const dataDir = mkdtempSync(join(tmpdir(), 'bidasoa-'));
const demo = spawn(
  process.execPath,
  ['dist/src/cli/main.js', 'demo', '--port', '0', '--data-dir', dataDir],
  run,
);
const ended = once(demo, 'exit');
try {
  await takePictures(browser, await addressOf(demo));
} finally {
  await browser.close();
  demo.kill();
  await ended;
  rmSync(dataDir, { recursive: true, force: true });
}
