import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { Problem } from '../../problems/problem';
import { spawnOnCluster } from './account';
import { postgresProgram } from './programs';

/** The files of one embedded PostgreSQL: `data/`, `password`, `port` and `postgres.log`. */
export class Cluster {
  readonly folder: string;

  constructor(readonly dataDir: string) {
    this.folder = join(dataDir, 'postgres');
  }

  exists(): boolean {
    return fs.existsSync(this.folder);
  }

  /** Made aside and renamed, so that neither a crash nor a second process sees half of it. */
  async create(): Promise<void> {
    fs.mkdirSync(this.dataDir, { recursive: true, mode: 0o700 });
    const draft = fs.mkdtempSync(`${this.folder}-draft-`);
    try {
      fs.writeFileSync(join(draft, 'password'), randomBytes(24).toString('hex'), { mode: 0o600 });
      const initdb = spawnOnCluster(postgresProgram('initdb'), draft, (folder) => [
        `--pgdata=${join(folder, 'data')}`,
        `--pwfile=${join(folder, 'password')}`,
        ...['--username=bidasoa', '--auth=scram-sha-256', '--no-instructions'],
        // Left to itself, with no LANG, initdb chooses SQL_ASCII.
        ...[
          '--encoding=UTF8',
          '--locale=C',
          '--locale-provider=builtin',
          '--builtin-locale=C.UTF-8',
        ],
      ]);
      const [code] = await once(initdb, 'exit');
      if (code !== 0) throw this.failure('be created', draft);
      fs.renameSync(draft, this.folder);
    } catch (error) {
      if (!this.exists()) throw error;
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }

  read(name: string): string | undefined {
    try {
      return fs.readFileSync(join(this.folder, name), 'utf8');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  /** The server that PostgreSQL's own lock file names, if that process lives. */
  server(): { pid: number; ready: boolean; url: string } | undefined {
    const lines = this.read('data/postmaster.pid')?.split('\n') ?? [];
    const pid = Number(lines[0]);
    try {
      if (!(pid > 0 && process.kill(pid, 0))) return undefined;
    } catch {
      return undefined;
    }
    const url = `postgres://bidasoa:${this.read('password')}@127.0.0.1:${lines[3]}/postgres`;
    return { pid, ready: lines[7]?.trim() === 'ready', url };
  }

  failure(verb: string, folder = this.folder): Problem {
    const lines = fs.readFileSync(join(folder, 'postgres.log'), 'utf8').trim().split('\n');
    const detail = `The embedded PostgreSQL in ${this.dataDir} could not ${verb}. Its log ends:`;
    return new Problem(503, 'no-embedded-postgres', [detail, ...lines.slice(-6)].join('\n  '));
  }
}
