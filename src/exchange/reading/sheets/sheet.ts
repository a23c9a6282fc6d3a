import type { Day } from '../../../procedure/calendar';
import type { Note } from '../reading';

/** The day from which a spreadsheet counts its dates. */
export const DAY_ZERO = '1899-12-30' as Day;

/** A number that the spreadsheet shows as a date or a time. */
export interface DateCell {
  serial: number;
}

/** `#N/A` and its like, or a formula that was saved without its result. */
export interface BrokenCell {
  broken: string;
}

/** Text is trimmed, and an empty cell is the empty text. */
export type Cell = string | number | DateCell | BrokenCell;

export interface SheetRow {
  number: number;
  cells: (Cell | undefined)[];
  hidden?: boolean;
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
  /** Whether date serials count from 1904, as old workbooks from a Mac do. */
  from1904: boolean;
}

export function isBlank(cell: Cell | undefined): cell is '' | undefined {
  return cell === undefined || cell === '';
}

export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== 'object') return String(cell ?? '');
  return 'serial' in cell ? String(cell.serial) : cell.broken;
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
