import { CsvError, parse } from 'csv-parse/sync';
import { cleanText } from '../../../validation/clean-text';
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_ROWS_ABOVE_HEADER } from '../limits';
import type { Note } from '../reading';
import { REFUSE } from '../refusals';
import { isBlank, type Sheet, type SheetRow, textOf } from './sheet';

const DELIMITERS = [';', '\t', ',', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[;,\t ]*(?=\n)/i;
const SAMPLE_LENGTH = 64 * 1024;

/** Room for a blank line after every row, and for line breaks inside cells. */
const MAX_LINES = 5 * MAX_ROWS;

/** The apostrophe that keeps a spreadsheet from running a text as a formula. */
const FORMULA_GUARD = /^'(?='*[=+\-@\t\n])/;

/** `="0640123"`, the formula with which programs keep a spreadsheet from dropping zeros. */
const TEXT_GUARD = /^="([^"]*)"$/;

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

function cellOf(field: string): string {
  const text = cleanText(field).trim();
  if (text.startsWith("'")) return text.replace(FORMULA_GUARD, '').trim();
  return text.startsWith('=') ? text.replace(TEXT_GUARD, '$1').trim() : text;
}

function rowsOf(records: string[][]): SheetRow[] {
  const rows: SheetRow[] = [];
  for (const [index, cells] of records.entries()) {
    cells.forEach((cell, at) => (cells[at] = cellOf(cell)));
    if (cells.some(Boolean)) rows.push({ number: index + 1, cells });
  }
  return rows;
}

/** Says how much the first rows look like a table of stations under a given delimiter. */
type Rate = (rows: SheetRow[]) => number;

export function readCsv(file: string, rate: Rate): Sheet {
  const declared = SEPARATOR_LINE.exec(file)?.[1];
  const text = withoutBlankEnd(file.replace(SEPARATOR_LINE, ''));
  const candidates = declared && !/["\w]/.test(declared) ? [declared, ...DELIMITERS] : DELIMITERS;
  const sample = text.slice(0, SAMPLE_LENGTH);
  const ratings = candidates.map((delimiter) => rate(rowsOf(recordsOf(sample, delimiter, true))));
  const delimiter = candidates[ratings.indexOf(Math.max(...ratings))] ?? ',';

  checkSize(text, delimiter);
  const rows = rowsOf(recordsOf(text, delimiter, false));
  if (rows.some(({ cells }) => cells.findLastIndex(Boolean) >= MAX_COLUMNS)) throw REFUSE.tooWide();
  const csv = { delimiter, endsWithLineBreak: file.endsWith('\n') };
  return { name: '', hidden: false, rows, from1904: false, csv };
}

const CUT_LINE: Note = {
  code: 'row-cut',
  message:
    'The row is a line of CSV that a spreadsheet has cut at another separator. Import the CSV file itself.',
};

function splitLine({ cells, ...row }: SheetRow, delimiter: string): SheetRow {
  const [line, ...others] = cells.filter((cell) => !isBlank(cell));
  const [record, another] = recordsOf(textOf(line), delimiter, true);
  const struck = row.struck && record?.map((_, column) => column);
  const fault = !record || another || others.length > 0 ? CUT_LINE : undefined;
  return { ...row, cells: (record ?? [textOf(line)]).map(cellOf), struck, spans: [], fault };
}

/** A CSV file that a spreadsheet opened with another separator has each line in one cell. */
export function splitFirstColumn(sheet: Sheet, rate: Rate): Sheet | undefined {
  const top = sheet.rows.slice(0, MAX_ROWS_ABOVE_HEADER + 2);
  const ratings = DELIMITERS.map((delimiter) => rate(top.map((row) => splitLine(row, delimiter))));
  const best = Math.max(...ratings);
  const delimiter = DELIMITERS[ratings.indexOf(best)];
  if (best === 0 || !delimiter) return undefined;
  checkSize(sheet.rows.map(({ cells }) => textOf(cells.find(Boolean))).join('\n'), delimiter);
  const rows = sheet.rows.map((row) => splitLine(row, delimiter));
  if (rows.some(({ cells }) => cells.length > MAX_COLUMNS)) throw REFUSE.tooWide();
  return {
    ...sheet,
    rows: rows.filter(({ cells }) => cells.some(Boolean)),
    hiddenColumns: undefined,
    csv: { delimiter, endsWithLineBreak: true },
  };
}
