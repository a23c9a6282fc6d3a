/** A day is given as `YYYY-MM-DD`; null and undefined leave the cell empty. */
export type Cell = string | number | null | undefined;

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
