import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { startApp } from '../../test/support/app';
import { runCli } from '../../test/support/cli';
import type { Client } from '../../test/support/client';
import { scratchFolder } from '../../test/support/scratch';
import { startServer } from '../../test/support/server';
import { filesOf } from '../import/files';
import { type BenchLine, millisecondsOf } from '../line';

const MEMORY_LIMIT_MB = 500;

/** Makes a process print its peak memory, threads included, as it ends. */
const REPORT_PEAK = {
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(
    "process.on('exit', () => console.error('peak kB', process.resourceUsage().maxRSS))",
  )}`,
};

function peakMegabytes(stderr: string): number {
  return Math.max(...[...stderr.matchAll(/peak kB (\d+)/g)].map(([, kB]) => Number(kB) / 1024));
}

/** Only the start of the answer is parsed, so that this process is free to time other calls. */
async function preview({ url, token }: Client, file: Buffer, rows: number): Promise<void> {
  const response = await fetch(`${url}/api/v1/imports?screeningSeconds=0`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
    body: file,
  });
  const start = Buffer.from(await response.arrayBuffer()).toString('utf8', 0, 4000);
  if (!start.includes(`"rows":${rows},"withErrors":0,`)) throw new Error(`Misread: ${start}`);
}

async function longestWaitDuring(work: Promise<void>, client: Client): Promise<number> {
  let isDone = false;
  const ended = work.finally(() => (isDone = true));
  let longest = 0;
  while (!isDone) {
    longest = Math.max(longest, await millisecondsOf(() => client.get('/me')));
    await setTimeout(10);
  }
  await ended;
  return longest;
}

async function peakOfCheck(file: Buffer): Promise<number> {
  const path = join(scratchFolder(), 'stations');
  writeFileSync(path, file);
  const check = await runCli(['check', path], { env: REPORT_PEAK });
  if (check.code !== 0) throw new Error(check.stderr);
  return peakMegabytes(check.stderr);
}

export const line: BenchLine = {
  what: 'previewing ten times the rows over HTTP, in the worst of the four formats',
  target: { atMost: 12 },
  async run(bench) {
    const many = bench.size(50_000);
    const few = many / 10;
    const [small, large] = [await filesOf(few), await filesOf(many)];
    const app = await startApp();
    const { token } = await app.addUser();
    const server = await startServer(['--rate-limit', '0'], {
      databaseUrl: app.databaseUrl,
      env: REPORT_PEAK,
    });
    const officer = server.client(token);

    const figures: Record<string, number> = {};
    let ratio = 0;
    for (const format of ['CSV', 'XLSX', 'ODS', 'form'] as const) {
      await preview(officer, small[format], few);
      const ms = await bench.medians(
        {
          few: () => millisecondsOf(() => preview(officer, small[format], few)),
          many: () => millisecondsOf(() => preview(officer, large[format], many)),
        },
        3,
      );
      figures[`${format}, ${few} rows, ms`] = ms.few;
      figures[`${format}, ${many} rows, ms`] = ms.many;
      ratio = Math.max(ratio, ms.many / ms.few);
    }
    const longestWait = await longestWaitDuring(preview(officer, large.XLSX, many), officer);
    const serverMb = peakMegabytes((await server.stop()).stderr);
    await app.close();

    const checkMb = Math.max(await peakOfCheck(large.XLSX), await peakOfCheck(large.ODS));
    return {
      ratio,
      figures: {
        ...figures,
        'longest wait of another call, ms': longestWait,
        'server, peak MB': serverMb,
        'check with screening, peak MB': checkMb,
      },
      conditions: {
        [`under ${MEMORY_LIMIT_MB} MB`]: Math.max(serverMb, checkMb) < MEMORY_LIMIT_MB,
      },
    };
  },
};
