import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Logger } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { legalNow } from '../../platform/database/clock';
import type { Sql } from '../../platform/database/sql';
import { oldestDue } from '../deadlines/oldest-due';
import { countFailedDeliveries, oldestUndeliveredSeconds } from '../notices/backlog';
import { Problem } from '../../platform/problems/problem';
import { inTime } from './health';

type Reading = [name: string, help: string, value: number];

async function readBacklogs(sql: Sql): Promise<Reading[]> {
  const [due, now] = [await oldestDue(sql), await legalNow(sql)];
  const lateSeconds = due && due < now ? (now.getTime() - due.getTime()) / 1000 : 0;
  const failed = await countFailedDeliveries(sql);
  return [
    ['oldest_due_deadline_age_seconds', 'Age of the oldest expiry not yet recorded.', lateSeconds],
    [
      'oldest_undelivered_notice_age_seconds',
      'Age of the oldest notice that is due and not delivered.',
      await oldestUndeliveredSeconds(sql),
    ],
    ['failed_deliveries', 'Mails and webhook calls that were given up.', failed],
  ];
}

/** With PostgreSQL away the backlogs are left out: a stale or zero value would pass for good news. */
async function scrapeDatabase(sql: Sql): Promise<string> {
  const backlogs = await inTime(readBacklogs(sql));
  const up: Reading = ['database_up', 'Whether PostgreSQL answers.', backlogs ? 1 : 0];
  const registry = new Registry();
  for (const [name, help, value] of [up, ...(backlogs ?? [])]) {
    new Gauge({ name: `bidasoa_${name}`, help, registers: [registry] }).set(value);
  }
  return registry.metrics();
}

function timeCalls(server: FastifyInstance, registry: Registry): void {
  const durations = new Histogram({
    name: 'bidasoa_http_request_duration_seconds',
    help: 'Time taken to answer a call.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.05, 0.25, 1, 5],
    registers: [registry],
  });
  server.addHook('onResponse', ({ method, routeOptions }, reply, done) => {
    const labels = { method, route: routeOptions.url ?? 'none', status: reply.statusCode };
    durations.observe(labels, reply.elapsedTime / 1000);
    done();
  });
}

/** On a port of their own, which a reverse proxy in front of the application does not expose. */
export function serveMetrics(
  server: FastifyInstance,
  sql: Sql,
  address: { host: string; port: number },
): void {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  timeCalls(server, registry);
  const listener = createServer(async (request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') return response.writeHead(404).end();
    const text = `${await scrapeDatabase(sql)}\n${await registry.metrics()}`;
    return response.writeHead(200, { 'content-type': registry.contentType }).end(text);
  });
  server.addHook('onReady', async () => {
    await once(listener.listen(address), 'listening').catch(({ message }: Error) => {
      throw new Problem(503, 'bad-setting', `Cannot use --metrics: ${message}.`);
    });
    const { port } = listener.address() as AddressInfo;
    new Logger('Metrics').log({ msg: 'Serving /metrics', host: address.host, port });
  });
  server.addHook('onClose', async () => listener.close().closeAllConnections());
}
