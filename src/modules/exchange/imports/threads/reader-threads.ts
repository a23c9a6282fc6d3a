import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Piscina } from 'piscina';
import { Problem } from '../../../../platform/problems/problem';
import type { AnswerFile } from '../../reading/read-answers';
import type { OnProgress, Reading, ReadOptions } from '../../reading/reading';
import { REFUSE } from '../../reading/refusals';
import type { Message, Result } from './worker';

/** Reads files off the main thread, which goes on answering. */
@Injectable()
export class ReaderThreads implements OnApplicationShutdown {
  private pool?: Promise<Piscina>;

  readStations(file: Buffer, options: ReadOptions, onProgress: OnProgress): Promise<Reading> {
    return this.read(file, options, onProgress);
  }

  readAnswers(file: Buffer): Promise<AnswerFile> {
    return this.read(file);
  }

  async onApplicationShutdown(): Promise<void> {
    await (await this.pool)?.close();
  }

  private async read<File>(
    file: Buffer,
    options?: ReadOptions,
    onProgress?: OnProgress,
  ): Promise<File> {
    this.pool ??= import('./start-pool.js').then(({ startPool }) => startPool());
    const pool = await this.pool;
    const { port1: messages, port2: port } = new MessageChannel();
    const rows: unknown[] = [];
    const take = (message: Message): void => {
      if ('rows' in message) rows.push(...(JSON.parse(message.rows) as unknown[]));
      else onProgress?.(message.done, message.total);
    };
    messages.on('message', take);
    const result: Result = await pool
      .run({ file, options, port }, { transferList: [port] as never })
      .catch((error: NodeJS.ErrnoException) => {
        throw error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? REFUSE.tooWide() : error;
      })
      .finally(() => {
        // The result comes by another port, and may overtake the last rows.
        for (let late; (late = receiveMessageOnPort(messages));) take(late.message as Message);
        messages.close();
      });
    if ('refusal' in result) throw new Problem(...result.refusal);
    return { ...result.rest, rows } as File;
  }
}
