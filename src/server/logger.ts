import type { LoggerService } from '@nestjs/common';
import { destination, type Level, type Logger, pino, stdTimeFunctions } from 'pino';
import { isOutage } from '../platform/database/outage';
import type { LogLevel } from '../platform/settings/settings';

/** Nest's account of its own start. */
const CHATTER = /^(InstanceLoader|NestApplication|NestFactory|RouterExplorer|RoutesResolver)$/;

/** Database errors also carry the query's values and the row at fault: those stay out. */
function describeError(error: unknown): object {
  const { name, message = String(error), code, stack } = (error ?? {}) as NodeJS.ErrnoException;
  return { name, message, code, stack: isOutage(error) ? undefined : stack };
}

function hideUrlSecrets(line: string): string {
  return line.replace(/\b(postgres(?:ql)?|smtps?|https?):\/\/[^\s"\\]*@/g, '$1://***@');
}

/** One JSON object a line, on standard error: standard output is for what commands print. */
export class JsonLogger implements LoggerService {
  private readonly output: Logger;

  constructor(level: LogLevel) {
    const stream = destination({ fd: 2, sync: true });
    // A full disk under the log must not stop the server.
    stream.on('error', () => undefined);
    this.output = pino(
      {
        level,
        timestamp: stdTimeFunctions.isoTime,
        formatters: { level: (label) => ({ level: label }) },
        serializers: { error: describeError },
        hooks: { streamWrite: hideUrlSecrets },
      },
      stream,
    );
  }

  debug = this.writer('debug');
  log = this.writer('info');
  warn = this.writer('warn');
  error = this.writer('error');

  private writer(level: Level): (entry: unknown, ...rest: unknown[]) => void {
    return (entry, ...rest) => {
      const context = rest.at(-1);
      if (level === 'info' && CHATTER.test(String(context))) return;
      if (typeof entry !== 'object') return this.output[level]({ context, msg: entry });
      this.output[level]({ context, ...(entry && 'stack' in entry ? { error: entry } : entry) });
    };
  }
}
