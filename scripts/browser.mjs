import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './files.mjs';

const USUAL_PLACES = [
  '/usr/bin/chromium-headless-shell',
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** A browser that is there may still lack its system libraries. */
function works(path) {
  if (!existsSync(path)) return false;
  return process.platform === 'win32' || spawnSync(path, ['--version']).status === 0;
}

async function playwrightChromium() {
  const path = (await import('playwright-core')).chromium.executablePath();
  if (!existsSync(path)) {
    const cli = join(ROOT, 'node_modules', 'playwright-core', 'cli.js');
    const options = { stdio: [0, 2, 2], timeout: 120_000 };
    spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], options);
  }
  return works(path) ? path : undefined;
}

/** Sets CHROMIUM_PATH for the browser tests: the system's browser, or else Playwright's. */
export async function provideBrowser() {
  const path =
    process.env.CHROMIUM_PATH || USUAL_PLACES.find(works) || (await playwrightChromium());
  if (path) process.env.CHROMIUM_PATH = path;
  else
    console.error('No Chromium was found or could be downloaded: the browser tests are skipped.');
}
