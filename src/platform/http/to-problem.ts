import { HttpException } from '@nestjs/common';
import { isOutage } from '../database/outage';
import { notFound, Problem } from '../problems/problem';

const DISK_FULL = '53100';
const RETRY = { retryAfterSeconds: 5 };

/** What the caller is told of any error. Of a fault of ours, nothing but that it happened. */
export function toProblem(error: unknown, bodyLimit?: number): Problem {
  if (error instanceof Problem) return error;
  const { code, statusCode, message } = (error ?? {}) as Error & Record<string, unknown>;
  const status = error instanceof HttpException ? error.getStatus() : Number(statusCode);
  if (status === 404 || status === 414) return notFound('address');
  if (status === 413 && bodyLimit) {
    const detail = `The body is larger than ${bodyLimit} bytes, the most that this route takes.`;
    return new Problem(413, 'too-large', detail, { params: { maxBytes: bodyLimit } });
  }
  if (status >= 400 && status < 500) return new Problem(status, 'bad-request', message);
  if (code === DISK_FULL) {
    return new Problem(503, 'storage-full', "The database's disk is full.", RETRY);
  }
  if (isOutage(error)) {
    const detail = 'The database cannot answer just now. Try again, with the same Idempotency-Key.';
    return new Problem(503, 'unavailable', detail, RETRY);
  }
  return new Problem(500, 'internal', 'The server failed. Its log has the cause.');
}
