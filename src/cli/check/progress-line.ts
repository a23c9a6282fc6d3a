import type { OnProgress } from '../../modules/exchange/reading/reading';

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = 200;

/** One line on a terminal that is redrawn as work goes on. Short work and pipes get nothing. */
export class ProgressLine {
  private drawnAt = performance.now();
  private isShown = false;

  constructor(private readonly terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>) {}

  stage(label: string): OnProgress {
    return (done, total) => {
      if (!this.terminal.isTTY || performance.now() - this.drawnAt < REDRAW_MS) return;
      const percent = Math.floor((100 * done) / total);
      const count = `${done.toLocaleString('en')} of ${total.toLocaleString('en')} rows`;
      this.terminal.write(`${CLEAR_LINE}${label} ${count} (${percent} %)`);
      this.drawnAt = performance.now();
      this.isShown = true;
    };
  }

  clear(): void {
    if (this.isShown) this.terminal.write(CLEAR_LINE);
  }
}
