import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { accessSync, constants, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scratchFolder } from '../support/scratch';

function isInstalled(program: string) {
  return process.env.PATH!.split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, program), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Tests that are reported as skipped unless all these programs are on the PATH. */
export const describeWith = (...programs: string[]) =>
  programs.every(isInstalled) ? describe : describe.skip;

/** A folder in which programs run. A command is cut at its spaces, and a Buffer is given as a file. */
export function workshop() {
  const folder = scratchFolder();
  const save = (bytes: Buffer) => {
    const name = `${randomUUID()}.pdf`;
    writeFileSync(join(folder, name), bytes);
    return name;
  };
  const run = (command: string, ...more: (string | Buffer)[]) => {
    const [program, ...words] = command.split(' ');
    const rest = more.map((word) => (typeof word === 'string' ? word : save(word)));
    return spawnSync(program!, [...words, ...rest], { cwd: folder, encoding: 'utf8' });
  };
  return { run, pathOf: (name: string) => join(folder, name) };
}
