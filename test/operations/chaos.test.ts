import { spawnSync } from 'node:child_process';
import { packagePath } from '../../src/platform/settings/package-root';

test('acts, outcomes and notices survive the loss of an instance, PostgreSQL and SMTP', () => {
  const run = spawnSync(process.execPath, [packagePath('dist/chaos/main.js'), '--short'], {
    encoding: 'utf8',
  });
  expect(run.stdout + run.stderr).not.toMatch(/FAILED|Error/);
  expect(run.stdout).toMatch(/[1-9]\d* retries/);
  expect(run.status).toBe(0);
}, 400_000);
