import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { versionOf } from '../../src/platform/database/embedded/account';
import { npmCopy } from '../../src/platform/database/embedded/npm-copy';
import { findPrograms } from '../../src/platform/database/embedded/programs';

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

function installed(version, names = ['postgres', 'initdb', 'pg_ctl']) {
  const folder = mkdtempSync(join(tmpdir(), 'bidasoa-programs-'));
  folders.push(folder);
  chmodSync(folder, 0o755);
  for (const name of names) {
    const script = `#!/bin/sh\necho "${name} (PostgreSQL) ${version}"\n`;
    writeFileSync(join(folder, name), script, { mode: 0o755 });
  }
  return folder;
}

(process.platform === 'win32' ? test.skip : test)(
  'the first whole PostgreSQL 18 on the PATH is taken, and no other version',
  () => {
    const older = installed('17.4');
    const partial = installed('18.1', ['pg_ctl']);
    const wanted = installed('18.2 (Debian 18.2-1)');
    expect(findPrograms([older, partial, wanted, installed('18.3')].join(delimiter))).toBe(wanted);
    expect([older, partial]).not.toContain(findPrograms([older, partial].join(delimiter)));
  },
);

test("a machine with only Node can run npm's copy", () => {
  expect(versionOf(join(npmCopy(), 'postgres'))).toMatch(/^18\./);
});
