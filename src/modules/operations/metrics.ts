import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Logger } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { Problem } from '../../platform/problems/problem';
import type { MonitoringService, Reading } from './monitoring.service';

/** A new registry for each scrape, so that a reading that is missing does not keep its last value. */
function toGauges(readings: Reading[]): Promise<string> {
  const registry = new Registry();
  for (const [name, help, value] of readings) {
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
  monitoring: MonitoringService,
  address: { host: string; port: number },
): void {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  timeCalls(server, registry);
  const listener = createServer(async (request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') return response.writeHead(404).end();
    const text = `${await toGauges(await monitoring.readings())}\n${await registry.metrics()}`;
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
