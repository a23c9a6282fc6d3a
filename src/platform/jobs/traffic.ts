import { Injectable } from '@nestjs/common';

const QUIET_AFTER_MS = 1000;

/** Whether users are calling this instance, so that work on a backlog can give way to them. */
@Injectable()
export class Traffic {
  private lastCallAt = -Infinity;

  noteCall(): void {
    this.lastCallAt = performance.now();
  }

  isQuiet(): boolean {
    return performance.now() - this.lastCallAt > QUIET_AFTER_MS;
  }
}
