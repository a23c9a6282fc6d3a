import { CsvError, parse } from 'csv-parse/sync';
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_ROWS_ABOVE_HEADER } from '../limits';
import { REFUSE } from '../refusals';
import type { Sheet, SheetRow } from './sheet';

const DELIMITERS = [';', '\t', ',', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[;,\t ]*(?=\n)/i;
const SAMPLE_LENGTH = 64 * 1024;

/** Room for a blank line after every row, and for line breaks inside cells. */
const MAX_LINES = 5 * MAX_ROWS;

/** The apostrophe that keeps a spreadsheet from running a text as a formula. */
const FORMULA_GUARD = /^'(?='*[=+\-@\t\n])/;

/** A spreadsheet saves every row that was ever formatted, up to a million of them. */
function withoutBlankEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\n;,|'.includes(text.charAt(end - 1))) end--;
  const lineEnd = text.indexOf('\n', end);
  return lineEnd === -1 ? text : text.slice(0, lineEnd + 1);
}

/** Refuses before parsing what would take the parser long, or much memory, to go through. */
function checkSize(text: string, delimiter: string): void {
  let lines = 0;
  let cells = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '\n') lines++;
    else if (text[index] === delimiter) cells++;
  }
  if (lines > MAX_LINES) throw REFUSE.tooManyRows();
  if (cells > MAX_CELLS) throw lines > MAX_ROWS ? REFUSE.tooManyRows() : REFUSE.tooWide();
}

function recordsOf(text: string, delimiter: string, isSample: boolean): string[][] {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      // The seconds of 43°21'05"N are not the start of a quotation.
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      ...(isSample && { to: 4 * MAX_ROWS_ABOVE_HEADER, skip_records_with_error: true }),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (isSample) return [];
    throw REFUSE.openQuote(Number(error.records) + 1);
  }
}

function rowsOf(records: string[][]): SheetRow[] {
  const rows: SheetRow[] = [];
  for (const [index, cells] of records.entries()) {
    cells.forEach((cell, at) => (cells[at] = cell.trim().replace(FORMULA_GUARD, '').trim()));
    if (cells.some(Boolean)) rows.push({ number: index + 1, cells });
  }
  return rows;
}

/** `rate` says how much the first rows look like a table of stations under a given delimiter. */
export function readCsv(
  file: string,
  rate: (rows: SheetRow[]) => number,
): Sheet & { delimiter: string } {
  const declared = SEPARATOR_LINE.exec(file)?.[1];
  const text = withoutBlankEnd(file.replace(SEPARATOR_LINE, ''));
  const candidates = declared && !/["\w]/.test(declared) ? [declared, ...DELIMITERS] : DELIMITERS;
  const sample = text.slice(0, SAMPLE_LENGTH);
  const ratings = candidates.map((delimiter) => rate(rowsOf(recordsOf(sample, delimiter, true))));
  const delimiter = candidates[ratings.indexOf(Math.max(...ratings))] ?? ',';

  checkSize(text, delimiter);
  const rows = rowsOf(recordsOf(text, delimiter, false));
  if (rows.some(({ cells }) => cells.findLastIndex(Boolean) >= MAX_COLUMNS)) throw REFUSE.tooWide();
  return { name: '', hidden: false, rows, from1904: false, delimiter };
}
