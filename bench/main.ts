import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { Command, Option } from 'commander';
import { providePostgres, queryOnce } from '../test/support/postgres';
import type { Result } from './run-line';

const NAMES = readdirSync(join(__dirname, 'lines'))
  .filter((file) => file.endsWith('.js'))
  .map((file) => basename(file, '.js'));

async function describeMachine(url: string): Promise<string> {
  const [{ version, durable }] = await queryOnce(
    url,
    `SELECT current_setting('server_version') AS version,
       current_setting('fsync') = 'on' AND current_setting('synchronous_commit') <> 'off' AS durable`,
  );
  if (!durable) throw new Error('The benchmarks need fsync and synchronous_commit on.');
  const processor = `${cpus().length} x ${cpus()[0]?.model}`;
  return `${processor}, Node ${process.version}, PostgreSQL ${version} with fsync on`;
}

/** A process for each line, so that none inherits another's heap or compiled code. */
async function measure(name: string, quick: boolean): Promise<Result | undefined> {
  const child = fork(join(__dirname, 'run-line.js'), [name, quick ? 'quick' : 'full'], {
    execArgv: ['--expose-gc'],
  });
  let result: Result | undefined;
  child.on('message', (message) => (result = message as Result));
  await once(child, 'close');
  return result;
}

async function main(options: { json?: true; quick?: true; only?: string[] }): Promise<void> {
  const results: Result[] = [];
  for (const [index, name] of (options.only ?? NAMES).entries()) {
    const postgres = await providePostgres({ durable: true });
    try {
      const machine = await describeMachine(postgres.url);
      if (index === 0) console.log(machine);
      const result = await measure(name, options.quick ?? false);
      if (result) results.push(result);
      else process.exitCode = 1;
    } finally {
      await postgres.close();
    }
  }
  if (options.json) console.log(JSON.stringify(results));
}

void new Command('npm run bench --')
  .description('Measures each line beside its peer. Exits with 1 only if a line fails to run.')
  .option('--json', 'end with one line: [{name, ratio, target, met}]')
  .option('--quick', 'a tenth of the size')
  .addOption(new Option('--only <name...>', 'only these lines').choices(NAMES))
  .action(main)
  .parseAsync();
