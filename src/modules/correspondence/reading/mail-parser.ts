import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { ThreadPool } from '../../../platform/threads/thread-pool';
import { type Fault, LIMITS, type Mail } from './mail';
import type { Task } from './parse-mail';

const PARSE = { file: 'modules/correspondence/reading/parse-mail', name: 'parseMail' };

/** Parses mail off the main thread, which goes on answering. */
@Injectable()
export class MailParser implements OnApplicationShutdown {
  private readonly pool = new ThreadPool({ threads: 1, idleMs: 5000, heapMb: 320 });

  /** With a `fault`, only the header is read. */
  async parse(source: Buffer, fault?: Fault): Promise<Mail> {
    try {
      return await this.pool.run<Mail>(PARSE, { source, fault } satisfies Task);
    } catch (error) {
      if (fault) throw error;
      // It has used up the thread's memory.
      return this.parse(source.subarray(0, LIMITS.headerBytes), 'unreadable');
    }
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pool.stop();
  }
}
