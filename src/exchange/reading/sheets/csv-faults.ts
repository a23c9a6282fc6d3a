import type { Note } from '../reading';
import { REFUSE } from '../refusals';
import { type SheetRow, textOf } from './sheet';

function usualWidth(rows: SheetRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 0])[0];
}

function wrongWidth(cells: number, expected: number): Note {
  const cause = cells > expected ? 'A comma or a separator may need quotes' : 'Some are missing';
  return {
    code: cells > expected ? 'row-too-long' : 'row-too-short',
    message: `The header has ${expected} cells and this row ${cells}. ${cause}, and the values may be under the wrong headers.`,
    params: { cells, expected },
  };
}

const SWALLOWED_ROWS: Note = {
  code: 'row-swallows-rows',
  message: 'A stray quotation mark has drawn the following rows into one cell of this row.',
};

export interface CsvShape {
  delimiter: string;
  endsWithLineBreak: boolean;
  /** How many cells the header has. */
  width: number;
  /** How many cells a row needs to reach the last column that a station cannot do without. */
  neededWidth: number;
}

/** Marks the rows whose cells may have slipped. Only separators keep a CSV's columns in place. */
export function markCsvFaults(rows: SheetRow[], shape: CsvShape): void {
  const { delimiter, width, neededWidth } = shape;
  const usual = usualWidth(rows);
  const last = rows.at(-1);
  if (last && !shape.endsWithLineBreak && last.cells.length < neededWidth) {
    if (rows.length === 1 || usual >= neededWidth) throw REFUSE.truncated(last.number);
  }
  const holdsRow = (text: string): boolean =>
    text.includes('\n') && text.split(delimiter).length >= width;

  for (const row of rows) {
    if (row.fault) continue;
    const { length } = row.cells;
    const overflows = length > width && (length !== usual || row.cells.slice(width).some(Boolean));
    if (row.cells.some((cell) => holdsRow(textOf(cell)))) row.fault = SWALLOWED_ROWS;
    else if (overflows || length < neededWidth) row.fault = wrongWidth(length, width);
    else if (length < Math.min(usual, width)) row.doubt = wrongWidth(length, width);
  }
}
