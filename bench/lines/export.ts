import { startApp } from '../../test/support/app';
import { startServer, type TestServer } from '../../test/support/server';
import { type BenchLine, millisecondsOf, peakMegabytes } from '../line';
import { CLOSED, seed } from '../register/seed';

const FORMATS = ['csv', 'xlsx', 'ods', 'form'];

/** Holding the rows would multiply the memory several times; a busier garbage collector does not. */
const FLAT = 1.5;

type Register = TestServer & { token: string; rows: number };

async function serveRegister(rows: number): Promise<Register> {
  const app = await startApp();
  const cast = await app.addCast();
  await seed(app, cast, CLOSED, rows).finally(() => app.close());
  const server = await startServer(['--sweep-seconds', '0'], { databaseUrl: app.databaseUrl });
  return { ...server, token: cast.fr.token, rows };
}

async function download({ url, token, rows }: Register, format: string): Promise<void> {
  const response = await fetch(`${url}/api/v1/exports/requests?format=${format}`, {
    headers: { authorization: `Bearer ${token}` },
  });
  let bytes = 0;
  for await (const chunk of response.body!) bytes += chunk.length;
  if (!response.ok || bytes < rows * 10) throw new Error(`The ${format} export failed.`);
}

export const line: BenchLine = {
  what: 'time to export ten times the rows over HTTP, in the worst of the four formats',
  target: { atMost: 12 },
  async run(bench) {
    const small = await serveRegister(bench.size(10_000));
    const large = await serveRegister(bench.size(100_000));
    try {
      const figures: Record<string, number> = {};
      for (const format of FORMATS) {
        const times = await bench.medians(
          {
            small: () => millisecondsOf(() => download(small, format)),
            large: () => millisecondsOf(() => download(large, format)),
          },
          3,
        );
        figures[`${format}, ratio`] = times.large / times.small;
        figures[`${format}, rows/s`] = (large.rows / times.large) * 1000;
      }
      for (const register of [small, large]) {
        figures[`peak for ${register.rows} rows, MB`] = peakMegabytes(register);
      }
      return {
        ratio: Math.max(...FORMATS.map((format) => figures[`${format}, ratio`]!)),
        figures,
        conditions: { 'flat memory': peakMegabytes(large) <= FLAT * peakMegabytes(small) },
      };
    } finally {
      await Promise.all([small.stop(), large.stop()]);
    }
  },
};
