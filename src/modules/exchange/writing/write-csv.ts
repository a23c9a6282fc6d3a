import { type Options, stringify } from 'csv-stringify/sync';
import type { DecimalMark } from '../reading/reading';
import { type Cell, type Column, guardFormula, type Pages } from './table';

export const CSV_TYPE = 'text/csv; charset=utf-8';

/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';

function guarded(cell: Cell): Cell {
  return typeof cell === 'string' ? guardFormula(cell) : cell;
}

/** A spreadsheet with the other settings splits at the other separator, and would run what follows. */
const DIALECTS: Record<DecimalMark, Options> = {
  point: { quoted_match: /[;\t\r\n]/ },
  comma: {
    delimiter: ';',
    quoted_match: /[\t\r\n]|,\s*[=+\-@]/,
    cast: { number: (value) => String(value).replace('.', ',') },
  },
};

/** UTF-8 with ISO days: RFC 4180 with decimal points, or semicolons with decimal commas. */
export async function* writeCsv<Row>(
  columns: Column<Row>[],
  pages: Pages<Row>,
  decimalMark: DecimalMark = 'point',
): AsyncGenerator<Buffer> {
  const lines = (rows: Cell[][]): string =>
    stringify(rows, { record_delimiter: 'windows', ...DIALECTS[decimalMark] });
  yield Buffer.from(BYTE_ORDER_MARK + lines([columns.map(({ header }) => header)]));
  for await (const page of pages) {
    yield Buffer.from(lines(page.map((row) => columns.map(({ cellOf }) => guarded(cellOf(row))))));
  }
}
