import { delimiter, isAbsolute, join } from 'node:path';
import { versionOf } from './account';
import { npmCopy } from './npm-copy';

/** A cluster opens with any build of the major version that made it, and with no other. */
const MAJOR = 18;
const PROGRAMS = ['postgres', 'initdb', 'pg_ctl'] as const;
/** Debian and Red Hat keep the server's programs off the PATH. */
const PACKAGED = [`/usr/lib/postgresql/${MAJOR}/bin`, `/usr/pgsql-${MAJOR}/bin`];

function holdsServer(folder: string): boolean {
  return PROGRAMS.every((name) => parseInt(versionOf(join(folder, name)) ?? '') === MAJOR);
}

/** A PostgreSQL that was installed on this machine comes before the copy that npm brought. */
export function findPrograms(path = process.env.PATH ?? ''): string {
  const folders = [...path.split(delimiter).filter(isAbsolute), ...PACKAGED];
  return folders.find(holdsServer) ?? npmCopy();
}

let found: string | undefined;

export function postgresProgram(name: (typeof PROGRAMS)[number]): string {
  return join((found ??= findPrograms()), name);
}
