import { setImmediate } from 'node:timers/promises';

const ROWS_A_PIECE = 500;

async function* itemsOf(rows: unknown[]): AsyncGenerator<string> {
  for (let at = 0; at < rows.length; at += ROWS_A_PIECE) {
    yield (at > 0 ? ',' : '') + JSON.stringify(rows.slice(at, at + ROWS_A_PIECE)).slice(1, -1);
    await setImmediate();
  }
}

/** One line of JSON, made a few rows at a time so that 50,000 of them hold up nobody else. */
export async function* jsonPieces({
  rows,
  leftOut,
  ...rest
}: {
  rows: unknown[];
  leftOut?: unknown[];
}): AsyncGenerator<string> {
  yield JSON.stringify({ ...rest, rows: [] }).slice(0, -']}'.length);
  yield* itemsOf(rows);
  if (leftOut) {
    yield '],"leftOut":[';
    yield* itemsOf(leftOut);
  }
  yield ']}\n';
}
