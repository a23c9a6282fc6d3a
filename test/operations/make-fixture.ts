// `npm run fixture`: keeps a backup of the demo as this release writes it.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/platform/settings/package-root';
import { VERSION } from '../../src/platform/settings/version';
import { runCli } from '../support/cli';
import { startServer } from '../support/server';

async function makeFixture() {
  const folder = packagePath('test', 'fixtures', 'backups');
  mkdirSync(folder, { recursive: true });
  const cwd = mkdtempSync(join(tmpdir(), 'bidasoa-fixture-'));
  const flags = ['--data-dir', cwd];
  await (await startServer(flags, { command: 'demo', cwd })).stop();
  const backup = await runCli(['backup', join(folder, `${VERSION}.backup`), ...flags], { cwd });
  rmSync(cwd, { recursive: true });
  console.log((backup.stdout + backup.stderr).trim());
  process.exitCode = backup.code ?? 1;
}

void makeFixture();
