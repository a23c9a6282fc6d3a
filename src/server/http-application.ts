import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import type { Database } from '../platform/database/database';
import { Traffic } from '../platform/jobs/traffic';
import { withoutBasePath } from '../platform/http/base-path';
import { readBodies } from '../platform/http/bodies';
import { ProblemFilter, sendProblem } from '../platform/http/problem.filter';
import { limitRate } from '../platform/http/rate-limit';
import { addSecurityHeaders } from '../platform/http/security-headers';
import { ValidationPipe } from '../platform/http/validation.pipe';
import { serveHealth } from '../modules/operations/health';
import { MonitoringService } from '../modules/operations/monitoring.service';
import type { Settings } from '../platform/settings/settings';
import { AppModule } from './app.module';
import { JsonLogger } from './logger';
import { API_PREFIX, serveApiDescription } from './openapi';
import { tlsOptions } from './tls';
import { serveWebApplication } from './web-application';

function logCalls(server: FastifyInstance): void {
  const logger = new Logger('Http');
  server.addHook('onResponse', ({ method, routeOptions, ip }, reply, done) => {
    const outcome = { status: reply.statusCode, ms: Math.round(reply.elapsedTime) };
    logger.debug({ msg: 'Answered', method, route: routeOptions.url, ip, ...outcome });
    done();
  });
}

/** A load balancer's probes are not users. */
function noteCalls(server: FastifyInstance, traffic: Traffic): void {
  server.addHook('onRequest', ({ url }, _reply, done) => {
    if (!url.startsWith('/health/')) traffic.noteCall();
    done();
  });
}

/** The whole application, ready to listen. Its timers are not started. */
export async function createHttpApplication(
  settings: Settings,
  database: Database,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    trustProxy: settings.trustProxy.length > 0 && settings.trustProxy,
    rewriteUrl: ({ url = '/' }) => withoutBasePath(url, settings),
    requestTimeout: 300_000,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 200 },
    frameworkErrors: sendProblem as never,
    // During a shutdown a call on an open connection is still answered, and then it is closed.
    return503OnClosing: false,
    skipMiddie: true,
    ...tlsOptions(settings),
  });
  const app = await NestFactory.create<NestFastifyApplication>(
    AppModule.on(settings, database),
    adapter,
    { logger: new JsonLogger(settings.logLevel), bodyParser: false, abortOnError: false },
  );
  app.setGlobalPrefix(API_PREFIX);
  app.useGlobalFilters(new ProblemFilter());
  app.useGlobalPipes(new ValidationPipe());

  const server = adapter.getInstance() as unknown as FastifyInstance;
  await addSecurityHeaders(server, settings);
  await limitRate(server, settings.rateLimit);
  noteCalls(server, app.get(Traffic));
  readBodies(server);
  if (settings.logLevel === 'debug') logCalls(server);
  serveHealth(server, app.get(MonitoringService));
  if (settings.metrics) {
    const { serveMetrics } = await import('../modules/operations/metrics.js');
    serveMetrics(server, app.get(MonitoringService), settings.metrics);
  }
  serveApiDescription(app, server, settings);
  // Nest sets its error handler late, and Fastify binds a route to the handler that it finds.
  await app.init();
  await serveWebApplication(server, settings);
  return app;
}
