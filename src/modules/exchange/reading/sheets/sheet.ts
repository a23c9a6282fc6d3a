import type { Day } from '../../../../domain/procedure/calendar';
import type { Note } from '../reading';

/** The day from which a spreadsheet counts its dates. */
export const DAY_ZERO = '1899-12-30' as Day;

/** A number that the spreadsheet shows as a date or a time. */
export interface DateCell {
  serial: number;
}

/** A number that its format shows otherwise than it is stored: `40 W`, `0640`, `1,77 O`. */
export interface ShownCell {
  value: number;
  shown: string;
}

/** `#N/A` and its like, or a formula that was saved without its result, unless it names a cause. */
export interface BrokenCell {
  broken: string;
  /**
   * `placeholder`: it has a result, but the program that wrote it calculates nothing.
   * `unformatted`: it is a number stored as text, which does not show the unit of its format.
   */
  cause?: 'placeholder' | 'unformatted';
}

/** Text is trimmed, and an empty cell is the empty text. */
export type Cell = string | number | DateCell | ShownCell | BrokenCell;

export interface SheetRow {
  number: number;
  cells: (Cell | undefined)[];
  hidden?: boolean;
  /** The columns whose cells are struck out. */
  struck?: number[];
  /** The first and last column of each cell that is merged sideways. */
  spans?: [first: number, last: number][];
  /** Why the cells of a CSV row may not be under their headers. */
  fault?: Note;
  /** The same, where a harmless cause is as likely. */
  doubt?: Note;
}

/** One sheet of a workbook, or a whole CSV file, without its blank rows. */
export interface Sheet {
  name: string;
  hidden: boolean;
  rows: SheetRow[];
  hiddenColumns?: Set<number>;
  /** Whether date serials count from 1904, as old workbooks from a Mac do. */
  from1904: boolean;
  /** Set where only separators keep the columns in place. */
  csv?: { delimiter: string; endsWithLineBreak: boolean };
  /** Set for a sheet past a limit, which has only its first rows. It counts if it is the one to read. */
  refusal?: Error;
}

export function isBlank(cell: Cell | undefined): cell is '' | undefined {
  return cell === undefined || cell === '';
}

export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== 'object') return String(cell ?? '');
  if ('shown' in cell) return cell.shown;
  return 'serial' in cell ? String(cell.serial) : cell.broken;
}

/** `stored` is a number as a workbook holds it, and `shown` what its format makes of it. */
export function numberCell(stored: string, show: (value: number) => string | undefined): Cell {
  // A spreadsheet shows 15 digits and stores 17: 32.9 may be there as 32.899999999999999.
  const value = stored.length > 15 ? Number(Number(stored).toPrecision(15)) : Number(stored);
  const shown = show(value);
  return shown === undefined || shown.replace(',', '.') === String(value)
    ? value
    : { value, shown };
}

/** 0 is `A`, 26 is `AA`. */
export function letterOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letterOf(Math.floor(index / 26) - 1) + last;
}

export function indexOfLetter(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}
