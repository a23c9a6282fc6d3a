/** A day is given as `YYYY-MM-DD`; null and undefined leave the cell empty. */
export type Cell = string | number | null | undefined;

/** Marks as text what a spreadsheet would run, and what the import would take for a guarded formula. */
export function guardFormula(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
}

export type CellKind = 'text' | 'number' | 'day';

export interface Column<Row> {
  header: string;
  kind: CellKind;
  /** In characters. */
  width: number;
  cellOf(row: Row): Cell;
}

/** Rows a page at a time, so that no writer ever holds them all. */
export type Pages<Row> = Iterable<Row[]> | AsyncIterable<Row[]>;

/** The last row of a sheet, in Excel and in LibreOffice. */
export const LAST_ROW = 1_048_576;

/** What fits under the header. */
export const MAX_SHEET_ROWS = LAST_ROW - 1;

/** What a spreadsheet shows while someone types in a column. */
export interface EntryRule {
  help: string;
  /** A drop-down list. It is left out if a spreadsheet could not hold it. */
  choices?: readonly string[];
}

/** One sheet of a workbook, in either format. */
export interface Sheet<Row> {
  name: string;
  columns: (Column<Row> & { rule?: EntryRule })[];
  pages: Pages<Row>;
  /** Sentences to be read: they wrap, and the header has no filter buttons. */
  prose?: boolean;
}
