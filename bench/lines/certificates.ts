import { setTimeout } from 'node:timers/promises';
import { CertificatesService } from '../../src/modules/evidence/certificates/certificates.service';
import { startApp } from '../../test/support/app';
import { startServer, type TestServer } from '../../test/support/server';
import { drawWithPlainPdfkit } from '../certificates/plain-pdfkit';
import { type BenchLine, median, millisecondsOf, peakMegabytes } from '../line';
import { CLOSED, seed } from '../register/seed';

const FLAGS = ['--sweep-seconds', '0', '--rate-limit', '0'];
const WARM_UP_READS = 300;
const PAUSE_MS = 20;

/** Holding the PDFs would double the memory; a busier garbage collector does not. */
const FLAT = 1.25;

/** Plain pdfkit costs the same for each certificate, so it draws only one in this many. */
const PEER_SHARE = 5;

/** A download's ZIP file ends with a record of this length, which counts its files. */
const END = { length: 22, countAt: 10 };

async function download({ url }: TestServer, token: string, requests: string[]): Promise<void> {
  const response = await fetch(`${url}/api/v1/exports/certificates`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
    body: JSON.stringify({ requests }),
  });
  let end = Buffer.alloc(0);
  for await (const chunk of response.body!) end = Buffer.concat([end, chunk]).subarray(-END.length);
  if (!response.ok || end.readUInt16LE(END.countAt) !== requests.length)
    throw new Error('The download does not hold every certificate.');
}

export const line: BenchLine = {
  what: 'certificates as one download over HTTP, against plain pdfkit drawing the same pages',
  target: { atLeast: 4 },
  async run(bench) {
    const app = await startApp();
    const cast = await app.addCast();
    const { token, caller } = cast.fr;
    await seed(app, cast, CLOSED, bench.size(5400));
    const rows = await app.database.query<{ id: string }>('SELECT id FROM requests ORDER BY id');
    const all = rows.map(({ id }) => id);
    const batch = all.filter((_, index) => index % 10 === 0);
    const sample = batch.filter((_, index) => index % PEER_SHARE === 0);
    const copies = await app.get(CertificatesService).currentCopies(caller, sample);
    await app.close();

    const server = await startServer(FLAGS, { databaseUrl: app.databaseUrl });
    const read = (turn: number): Promise<number> =>
      millisecondsOf(async () => {
        const { status } = await server.client(token).get(`/requests/${all[turn % all.length]}`);
        if (status !== 200) throw new Error('A request could not be read.');
      });
    try {
      const idle: number[] = [];
      while (idle.length < WARM_UP_READS) idle.push(await read(idle.length));

      const each = await bench.medians(
        {
          ours: async () =>
            (await millisecondsOf(() => download(server, token, batch))) / batch.length,
          peer: async () =>
            (await millisecondsOf(() => drawWithPlainPdfkit(copies))) / copies.length,
        },
        3,
      );
      const peakOfBatch = peakMegabytes(server);

      let downloading = true;
      const meanwhile: number[] = [];
      const readMeanwhile = async (): Promise<void> => {
        for (; downloading; await setTimeout(PAUSE_MS))
          meanwhile.push(await read(meanwhile.length));
      };
      const [timeOfAll] = await Promise.all([
        millisecondsOf(() => download(server, token, all)).finally(() => (downloading = false)),
        readMeanwhile(),
      ]);
      const peakOfAll = peakMegabytes(server);

      return {
        ratio: each.peer / each.ours,
        figures: {
          [`${batch.length} as one download, s`]: (each.ours * batch.length) / 1000,
          [`${all.length} as one download, s`]: timeOfAll / 1000,
          'ours, ms each': each.ours,
          'plain pdfkit, ms each': each.peer,
          'median read when idle, ms': median(idle),
          'median read meanwhile, ms': median(meanwhile),
          [`peak for ${batch.length}, MB`]: peakOfBatch,
          [`peak for ${all.length}, MB`]: peakOfAll,
        },
        conditions: {
          // A server that drew on its own thread would keep each read waiting for a certificate.
          'a read takes under a third of a plain certificate': median(meanwhile) <= each.peer / 3,
          'flat memory': peakOfAll <= FLAT * peakOfBatch,
          'under 500 MB': peakOfAll < 500,
        },
      };
    } finally {
      await server.stop();
    }
  },
};
