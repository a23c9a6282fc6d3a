import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { DossiersRepository } from '../../src/modules/requests/storage/dossiers.repository';
import { rowsToWrite } from '../../src/modules/requests/storage/rows-to-write';
import { sampleStation } from '../../test/stations/sample-station';
import { startApp } from '../../test/support/app';
import { createDatabase, queryOnce } from '../../test/support/postgres';
import { type BenchLine, millisecondsOf } from '../line';
import { lodgeWithPlainPg } from '../lodge/plain-pg';

const CONNECTIONS = 16;
const WARM_UP = 3000;

export const line: BenchLine = {
  what: 'lodging over HTTP, against a plain pg transaction that writes the same rows',
  target: { atLeast: 0.3 },
  async run(bench) {
    const app = await startApp();
    const { fr, frOperator } = await app.addCast();
    const body = { station: sampleStation, operator: 'Adour Mobile' };
    const [after] = await app
      .get(DossiersRepository)
      .load([(await fr.post('/requests', body)).body.id]);
    const model = rowsToWrite([{ before: null, after: after! }]).flatMap(({ entity, rows }) =>
      rows.map((row) => ({ table: app.database.dataSource.getMetadata(entity).tableName, row })),
    );
    await app.close();

    const peerUrl = await createDatabase();
    await queryOnce(
      peerUrl,
      `INSERT INTO operators VALUES ($1, 'FR', 'Adour Mobile', 'adour mobile')`,
      [frOperator.caller.operatorId],
    );
    const plain = (count: number): Promise<void> =>
      lodgeWithPlainPg(peerUrl, model, count, CONNECTIONS);

    const server = fork(require.resolve('../lodge/server'), [app.databaseUrl], {
      execArgv: [],
    });
    const [url] = await once(server, 'message');
    const overHttp = async (amount: number): Promise<void> => {
      const headers = { authorization: `Bearer ${fr.token}`, 'content-type': 'application/json' };
      const request = { method: 'POST', headers, body: JSON.stringify(body) };
      const result = await autocannon({
        url: `${url}/api/v1/requests`,
        ...request,
        amount,
        connections: CONNECTIONS,
        sampleInt: 10,
      });
      if (result['2xx'] !== amount)
        throw new Error(`Only ${result['2xx']} of ${amount} were lodged.`);
    };

    try {
      const count = bench.size(10_000);
      const rate = (lodge: typeof plain) => async (): Promise<number> =>
        (count / (await millisecondsOf(() => lodge(count)))) * 1000;
      await plain(WARM_UP);
      await overHttp(WARM_UP);
      const rates = await bench.medians({ ours: rate(overHttp), peer: rate(plain) });
      return {
        ratio: rates.ours / rates.peer,
        figures: { 'over HTTP, per second': rates.ours, 'plain pg, per second': rates.peer },
      };
    } finally {
      server.disconnect();
    }
  },
};
