import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Logger } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { toProblem } from '../../../../platform/http/to-problem';
import type { Problem } from '../../../../platform/problems/problem';
import type { OnProgress } from '../../reading/reading';
import { jsonPieces } from './json-pieces';
import { RowsRefused } from './rows-refused';

export const PROGRESS_TYPE = 'application/x-ndjson';
const PROGRESS_EVERY_MS = 200;

const logger = new Logger('Imports');

export interface Watcher {
  stage: (name: 'checking' | 'screening' | 'lodging') => OnProgress;
  /** Aborted when nobody waits for the answer any more. */
  gone: AbortSignal;
}

type Work = (watcher: Watcher) => Promise<{ committed: boolean; rows: unknown[] }>;

function bodyOf({ status, code, message: detail, extras }: Problem): object {
  return { status, code, detail, errors: extras.errors ?? [], params: extras.params };
}

async function sendWhole(reply: FastifyReply, gone: AbortSignal, work: Work): Promise<void> {
  const send = async (status: number, type: string, body: { rows: unknown[] }): Promise<void> =>
    reply
      .code(status)
      .type(`${type}; charset=utf-8`)
      .send(Readable.from(jsonPieces(body)));
  try {
    const body = await work({ stage: () => () => undefined, gone });
    await send(body.committed ? 201 : 200, 'application/json', body);
  } catch (error) {
    if (!(error instanceof RowsRefused)) throw error;
    const body = { type: 'about:blank', title: 'Bad Request', ...bodyOf(error), ...error.preview };
    await send(error.status, 'application/problem+json', body);
  }
}

/** Progress travels in the answer itself, so that no instance has to remember a running import. */
async function sendWithProgress(reply: FastifyReply, gone: AbortSignal, work: Work): Promise<void> {
  const lines = new PassThrough();
  const sending = reply.code(200).type(PROGRESS_TYPE).header('x-accel-buffering', 'no').send(lines);
  const stage: Watcher['stage'] = (name) => {
    let sentAt = -Infinity;
    return (done, total) => {
      if (!lines.writable || performance.now() - sentAt < PROGRESS_EVERY_MS) return;
      sentAt = performance.now();
      lines.write(`${JSON.stringify({ progress: { stage: name, done, total } })}\n`);
    };
  };
  const last = await work({ stage, gone }).then(jsonPieces, (error: unknown) => {
    const problem = toProblem(error);
    if (problem.status >= 500) logger.error({ msg: problem.message, error });
    return [`${JSON.stringify({ problem: bodyOf(problem) })}\n`];
  });
  // The only way to fail now is that the client has left.
  await pipeline(last, lines).catch(() => undefined);
  await sending;
}

/** Answers with what `work` gives, after lines of progress for a client that accepts them. */
export function sendRows(reply: FastifyReply, work: Work): Promise<void> {
  const gone = new AbortController();
  reply.raw.once('close', () => gone.abort());
  const send = reply.request.headers.accept?.includes(PROGRESS_TYPE) ? sendWithProgress : sendWhole;
  return send(reply, gone.signal, work);
}
