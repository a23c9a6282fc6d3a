import { type Params, Problem } from '../../problems/problem';
import { type Coverage, wordCoverage } from './headers/coverage';
import { MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS, MEGABYTE } from './limits';

const SPLIT = 'Split it into several files.';
const SAVE_AGAIN = 'Save or download it again.';

function refusal(status: number, code: string, detail: string, params?: Params): Problem {
  return new Problem(status, code, detail, { params });
}

/** Why a whole file is not read. Each says what to do. */
export const REFUSE = {
  empty: () =>
    refusal(
      400,
      'file-empty',
      'The file is empty. Choose a CSV, XLSX, ODS or T/R 25-08 file that holds stations.',
    ),
  noRows: () =>
    refusal(
      400,
      'file-no-rows',
      'The file has a header but no rows. Add one row for each carrier and antenna.',
    ),
  pdf: () =>
    refusal(
      400,
      'file-is-pdf',
      'This is a PDF, whose tables cannot be read safely. Ask for the stations as CSV, XLSX, ODS or a T/R 25-08 file.',
    ),
  oldExcel: () =>
    refusal(
      400,
      'file-is-xls',
      'This is an old XLS workbook, or one locked with a password. Open it and save it as XLSX or CSV, without a password.',
    ),
  locked: () =>
    refusal(400, 'file-locked', 'The workbook is locked with a password. Save it without one.'),
  archive: () =>
    refusal(
      400,
      'file-is-archive',
      'This is an archive or a document, not a workbook. Unpack it, or save the stations as XLSX, ODS or CSV.',
    ),
  unknown: () =>
    refusal(
      400,
      'file-unknown',
      'This is not a CSV, XLSX, ODS or T/R 25-08 file. Save the stations in one of these formats.',
    ),
  damaged: () =>
    refusal(400, 'file-damaged', `The workbook is damaged or truncated. ${SAVE_AGAIN}`),
  truncated: (row: number) =>
    refusal(
      400,
      'file-truncated',
      `The file is truncated: it ends in the middle of row ${row}. ${SAVE_AGAIN}`,
      { row },
    ),
  openQuote: (row: number) =>
    refusal(
      400,
      'file-open-quote',
      `Row ${row} opens a quotation mark that is never closed. Close it, or send the file again if it is truncated.`,
      { row },
    ),
  noHeader: (coverage: Coverage) =>
    refusal(
      400,
      'file-no-header',
      `This does not look like a list of stations. ${wordCoverage(coverage)} Name the columns in a row above the stations, or start from the template.`,
      coverage,
    ),
  noSheet: (sheet: string) =>
    refusal(400, 'file-no-sheet', `The file has no sheet named "${sheet}".`, { sheet }),
  notForm: () =>
    refusal(
      400,
      'file-not-form',
      'An answer file must be in the fixed-width T/R 25-08 form. Record other answers on the page of each request.',
    ),
  tooLarge: () =>
    refusal(
      413,
      'file-too-large',
      `The file is larger than ${MAX_FILE_BYTES / MEGABYTE} MB. ${SPLIT}`,
      { max: MAX_FILE_BYTES / MEGABYTE },
    ),
  tooManyRows: () =>
    refusal(
      413,
      'file-too-many-rows',
      `The file has more than ${MAX_ROWS.toLocaleString('en')} rows. ${SPLIT}`,
      { max: MAX_ROWS },
    ),
  tooWide: () =>
    refusal(
      413,
      'file-too-wide',
      `The file has more than ${MAX_COLUMNS} columns or holds too much in its cells. Remove the columns and sheets that are not needed.`,
      { max: MAX_COLUMNS },
    ),
  unpacksTooLarge: (limit: number) =>
    refusal(
      413,
      'file-unpacks-too-large',
      `The workbook unpacks to more than ${limit / MEGABYTE} MB. Remove the sheets that are not needed, or save the stations as CSV.`,
      { max: limit / MEGABYTE },
    ),
};
