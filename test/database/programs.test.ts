import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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
  mkdirSync(join(folder, 'extension'));
  writeFileSync(join(folder, 'extension', 'pg_trgm.control'), '');
  for (const name of names) {
    const script = `#!/bin/sh\necho "${name} (PostgreSQL) ${version}\nshare_path=${folder}"\n`;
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

(process.platform === 'win32' ? test.skip : test)(
  'a PostgreSQL without pg_trgm is passed over, with a word on what to install',
  () => {
    const [bare, whole] = [installed('18.2'), installed('18.2')];
    rmSync(join(bare, 'extension', 'pg_trgm.control'));
    const warn = jest.fn();
    expect(findPrograms([bare, whole].join(delimiter), warn)).toBe(whole);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(`${bare} lacks pg_trgm.*-contrib`)]]);
  },
);

test("a machine with only Node can run npm's copy", () => {
  expect(versionOf(join(npmCopy(), 'postgres'))).toMatch(/^18\./);
});
