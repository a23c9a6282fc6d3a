import { mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function scratchOfRun() {
  return join(tmpdir(), process.env.TEST_RUN!);
}

/** A new folder, closed to other accounts, that is removed when the run ends. */
export function scratchFolder() {
  mkdirSync(scratchOfRun(), { recursive: true });
  return mkdtempSync(join(scratchOfRun(), 'scratch-'));
}
