import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Problem } from '../../../../platform/problems/problem';
import { ThreadPool } from '../../../../platform/threads/thread-pool';
import type { AnswerFile } from '../../reading/read-answers';
import type { ReadReport } from '../../reading/read-reports';
import type { OnProgress, Reading, ReadOptions } from '../../reading/reading';
import { REFUSE } from '../../reading/refusals';
import type { Message, Result, Task } from './worker';

const READ = { file: 'modules/exchange/imports/threads/worker', name: 'read' };

/** Reads files off the main thread, which goes on answering. */
@Injectable()
export class ReaderThreads implements OnApplicationShutdown {
  private readonly pool = new ThreadPool({
    // Two, so that a small file does not wait for a large one.
    threads: 2,
    // Soon, as a reader keeps its heap and the screening that follows needs the memory.
    idleMs: 500,
    heapMb: 320,
  });

  readStations(file: Buffer, options: ReadOptions, onProgress: OnProgress): Promise<Reading> {
    return this.read(file, options, onProgress);
  }

  readAnswers(file: Buffer): Promise<AnswerFile> {
    return this.read(file);
  }

  readReports(file: Buffer): Promise<{ rows: ReadReport[] }> {
    return this.read(file, { ofReports: true });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pool.stop();
  }

  private async read<File>(
    file: Buffer,
    options?: Task['options'],
    onProgress?: OnProgress,
  ): Promise<File> {
    const { port1: messages, port2: port } = new MessageChannel();
    const rows: unknown[] = [];
    const take = (message: Message): void => {
      if ('rows' in message) rows.push(...(JSON.parse(message.rows) as unknown[]));
      else onProgress?.(message.done, message.total);
    };
    messages.on('message', take);
    const result = await this.pool
      .run<Result>({ ...READ, ports: [port] }, { file, options, port })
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
