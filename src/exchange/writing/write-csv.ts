import { stringify } from 'csv-stringify/sync';
import type { Cell, Column, Pages } from './table';

export const CSV_TYPE = 'text/csv; charset=utf-8';

/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';

/** What a spreadsheet would run, and what the import would take for a guarded formula. */
const NEEDS_GUARD = /^'*[=+\-@\t\r]/;

function guarded(cell: Cell): Cell {
  return typeof cell === 'string' && NEEDS_GUARD.test(cell) ? `'${cell}` : cell;
}

function lines(rows: Cell[][]): string {
  // A French or Spanish spreadsheet splits at semicolons, and would run what follows a bare one.
  return stringify(rows, { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ });
}

/** RFC 4180 in UTF-8, with decimal points and ISO days. */
export async function* writeCsv<Row>(
  columns: Column<Row>[],
  pages: Pages<Row>,
): AsyncGenerator<Buffer> {
  yield Buffer.from(BYTE_ORDER_MARK + lines([columns.map(({ header }) => header)]));
  for await (const page of pages) {
    yield Buffer.from(lines(page.map((row) => columns.map(({ cellOf }) => guarded(cellOf(row))))));
  }
}
