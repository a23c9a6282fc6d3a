import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, Logger } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ProblemDto } from './problem.dto';
import { toProblem } from './to-problem';

const logger = new Logger('Http');

const REFUSED_INPUT = [400, 413, 415, 422];

/** Closing a page while its answer is being prepared is no fault of the server's. */
function callerLeft(error: unknown, reply: FastifyReply): boolean {
  const { code } = (error ?? {}) as NodeJS.ErrnoException;
  return code === 'ERR_STREAM_PREMATURE_CLOSE' && reply.raw.destroyed;
}

export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  if (callerLeft(error, reply)) return;
  const { url: route, bodyLimit } = request.routeOptions;
  const { status, code, message: detail, extras } = toProblem(error, bodyLimit);
  // The route's pattern is logged, never the URL, which may hold a token or a search.
  const call = { method: request.method, route, code };
  if (status >= 500) logger.error({ msg: 'A call failed', ...call, error });
  const caller = {
    ip: request.ip,
    userId: (request as { caller?: { userId: string } }).caller?.userId,
  };
  if (status === 403) logger.warn({ msg: 'A call was refused', ...call, ...caller });
  if (REFUSED_INPUT.includes(status) || code === 'too-many-attempts') {
    // Only codes are logged, since a value or the name of an unknown field could be a secret.
    const faults = [...new Set(extras.errors?.map((fault) => fault.code))];
    logger.log({ msg: 'Input was refused', ...call, ...caller, faults });
  }
  if (reply.raw.headersSent) return void reply.raw.destroy();

  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (extras.retryAfterSeconds) reply.header('retry-after', Math.ceil(extras.retryAfterSeconds));
  const body: ProblemDto = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    code,
    detail,
    errors: extras.errors ?? [],
    params: extras.params,
  };
  reply.removeHeader('content-disposition').header('cache-control', 'no-store');
  reply.code(status).type('application/problem+json').send(body);
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    sendProblem(error, http.getRequest(), http.getResponse());
  }
}
