import { setImmediate } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Piscina } from 'piscina';
import { Problem } from '../../../problems/problem';
import type { AnswerFile } from '../../reading/read-answers';
import type { OnProgress, Reading, ReadOptions } from '../../reading/reading';
import { REFUSE } from '../../reading/refusals';
import type { Result } from './worker';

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
    const { port1, port2: progress } = new MessageChannel();
    port1.on('message', ([done, total]: [number, number]) => onProgress?.(done, total));
    const result: Result = await pool
      .run({ file, options, progress }, { transferList: [progress] as never })
      .catch((error: NodeJS.ErrnoException) => {
        throw error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? REFUSE.tooWide() : error;
      })
      .finally(() => port1.close());
    if ('refusal' in result) throw new Problem(...result.refusal);

    const rows: unknown[] = [];
    for (let piece; (piece = result.pieces.shift()); await setImmediate()) {
      rows.push(...(JSON.parse(piece) as unknown[]));
    }
    return { ...result.rest, rows } as File;
  }
}
