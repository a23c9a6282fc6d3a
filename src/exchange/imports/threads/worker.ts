import type { MessagePort } from 'node:worker_threads';
import { Problem, type ProblemExtras } from '../../../problems/problem';
import { readAnswers } from '../../reading/read-answers';
import { readStations } from '../../reading/read-stations';
import type { ReadOptions } from '../../reading/reading';

const ROWS_A_PIECE = 1000;

export interface Task {
  file: Uint8Array;
  /** Absent for an answer file. */
  options?: ReadOptions;
  progress: MessagePort;
}

/** Rows travel as pieces of JSON, which the main thread takes in between other work. */
export type Result =
  | { rest: object; pieces: string[] }
  | { refusal: [status: number, code: string, detail: string, extras: ProblemExtras] };

export function read({ file, options, progress }: Task): Result {
  try {
    const { rows, ...rest } = options
      ? readStations(file, options, (done, total) => progress.postMessage([done, total]))
      : readAnswers(file);
    const pieces: string[] = [];
    while (rows.length > 0) pieces.push(JSON.stringify(rows.splice(0, ROWS_A_PIECE)));
    return { rest, pieces };
  } catch (error) {
    // A thrown Problem would arrive as a plain Error.
    if (!(error instanceof Problem)) throw error;
    return { refusal: [error.status, error.code, error.message, error.extras] };
  }
}
