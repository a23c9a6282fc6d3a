import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { INSTALL_TRIGRAMS } from '../trigrams';
import { outputOf, versionOf } from './account';
import { npmCopy } from './npm-copy';

/** A cluster opens with any build of the major version that made it, and with no other. */
const MAJOR = 18;
const PROGRAMS = ['postgres', 'initdb', 'pg_ctl'] as const;
/** Debian and Red Hat keep the server's programs off the PATH. */
const PACKAGED = [`/usr/lib/postgresql/${MAJOR}/bin`, `/usr/pgsql-${MAJOR}/bin`];

function holdsServer(folder: string): boolean {
  return PROGRAMS.every((name) => parseInt(versionOf(join(folder, name)) ?? '') === MAJOR);
}

/** Red Hat ships the extensions in a package of their own. `initdb --show` creates nothing. */
function hasTrigrams(folder: string): boolean {
  const shown = outputOf(join(folder, 'initdb'), '--show', '--pgdata=unused');
  const shared = /^share_path=(.+)$/m.exec(shown)?.[1];
  return shared !== undefined && existsSync(join(shared, 'extension', 'pg_trgm.control'));
}

/** A PostgreSQL that was installed on this machine comes before the copy that npm brought. */
export function findPrograms(path = process.env.PATH ?? '', warn = console.error): string {
  const folders = [...path.split(delimiter).filter(isAbsolute), ...PACKAGED];
  for (const folder of new Set(folders)) {
    if (!holdsServer(folder)) continue;
    if (hasTrigrams(folder)) return folder;
    warn(`The PostgreSQL in ${folder} lacks pg_trgm, and is not used. ${INSTALL_TRIGRAMS}`);
  }
  return npmCopy();
}

let found: string | undefined;

export function postgresProgram(name: (typeof PROGRAMS)[number]): string {
  return join((found ??= findPrograms()), name);
}
