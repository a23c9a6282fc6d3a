import type { FieldIssue } from '../../../problems/problem';
import type { Note, Reading } from '../reading';
import type { Cell } from '../sheets/sheet';
import type { Habits } from './habits';
import type { Meaning, Part } from './meaning';

export interface SourceCell {
  cell: Cell;
  meaning: Meaning;
  /** The cells, filled or not, of the other columns over which the value is split. */
  parts?: Partial<Record<Part, Cell>>;
  /** Why the cell cannot be taken at its word. */
  doubt?: Note;
}

/** One row of any format: its filled cells, each with what it means. */
export interface SourceRow {
  row: number;
  cells: SourceCell[];
  /** A fault in the row's shape, under the field `row`; or why a field has no value. */
  errors: FieldIssue[];
  warnings: FieldIssue[];
}

/** A file whose layout is understood, and whose values are still to be read. */
export interface Source extends Omit<Reading, 'rows'> {
  habits: Habits;
  count: number;
  /** Made one at a time, so that a large file is not held in yet another shape. */
  rows: Iterable<SourceRow>;
}
