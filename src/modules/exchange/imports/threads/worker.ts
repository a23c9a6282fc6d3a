import type { MessagePort } from 'node:worker_threads';
import { Problem, type ProblemExtras } from '../../../../platform/problems/problem';
import { readAnswers } from '../../reading/read-answers';
import { readReports } from '../../reading/read-reports';
import { streamStations } from '../../reading/read-stations';
import type { ReadOptions } from '../../reading/reading';

/** Few, so that they die young and the reader's heap holds little but the file's cells. */
const ROWS_A_MESSAGE = 100;

export interface Task {
  file: Uint8Array;
  /** Absent for an answer file. */
  options?: ReadOptions | { ofReports: true };
  /** Gets each `Message`. */
  port: MessagePort;
}

/** Rows travel as JSON, whose parser keeps one copy of a short text that many of them share. */
export type Message = { rows: string } | { done: number; total: number };

/** All that was read but the rows. */
export type Result =
  | { rest: object }
  | { refusal: [status: number, code: string, detail: string, extras: ProblemExtras] };

export function read({ file, options, port }: Task): Result {
  const post = (message: Message): void => port.postMessage(message);
  try {
    const { rows, ...rest } =
      options && 'ofReports' in options
        ? readReports(file)
        : options
          ? streamStations(file, options, (done, total) => post({ done, total }))
          : readAnswers(file);
    const some: unknown[] = [];
    for (const row of rows) {
      if (some.push(row) === ROWS_A_MESSAGE) post({ rows: JSON.stringify(some.splice(0)) });
    }
    post({ rows: JSON.stringify(some) });
    return { rest };
  } catch (error) {
    // A thrown Problem would arrive as a plain Error.
    if (!(error instanceof Problem)) throw error;
    return { refusal: [error.status, error.code, error.message, error.extras] };
  }
}
