import { MAX_CELLS, MAX_CHARACTERS, MAX_COLUMNS, MAX_ROWS, MAX_ROWS_ABOVE_HEADER } from '../limits';
import { REFUSE } from '../refusals';
import { type Cell, isBlank, type Sheet, type SheetRow, textOf } from './sheet';

/** Enough to find a header in, and room for the totals and notes below the stations. */
const SPARE_ROWS = 2 * MAX_ROWS_ABOVE_HEADER;

/** Rows by their number, columns from 0. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** What the sheets of one workbook may hold together. */
export class Budget {
  private cells = 0;
  private characters = 0;

  spend(cell: Cell | undefined, times = 1): void {
    this.cells += times;
    if (typeof cell !== 'number') this.characters += times * textOf(cell).length;
    if (this.cells > MAX_CELLS || this.characters > MAX_CHARACTERS) throw REFUSE.tooWide();
  }
}

/** Gathers the cells of one sheet, of either kind of workbook, within the limits. */
export class SheetBuilder {
  private readonly rows = new Map<number, SheetRow>();
  private readonly merged: Range[] = [];
  private readonly hiddenColumns = new Set<number>();
  private cells: SheetRow['cells'] = [];
  private struck?: number[];
  private lastRow = 0;
  private refusal?: Error;

  constructor(private readonly budget: Budget) {}

  /** Puts a cell in the row that is being read, and in the next columns if it is repeated. */
  put(column: number, cell: Cell, struck: boolean, repeated = 1): void {
    if (isBlank(cell) || this.isGivenUp) return;
    if (column + repeated > MAX_COLUMNS) this.refusal ??= REFUSE.tooWide();
    for (let at = column; at < Math.min(column + repeated, MAX_COLUMNS); at++) {
      this.budget.spend(cell);
      this.cells[at] = cell;
      if (struck) (this.struck ??= []).push(at);
    }
  }

  /** The copies of a repeated row share its cells, and are counted before any is made. */
  endRow(first: number, hidden: boolean, repeated = 1): void {
    const { cells, struck } = this;
    if (cells.length === 0) return;
    this.cells = [];
    this.struck = undefined;
    if (this.rows.size + repeated > MAX_ROWS + SPARE_ROWS) this.refusal ??= REFUSE.tooManyRows();
    for (let number = first; number < first + repeated && !this.isGivenUp; number++) {
      if (this.rows.has(number) || !Number.isSafeInteger(number)) throw REFUSE.damaged();
      if (number > first) cells.forEach((cell) => this.budget.spend(cell));
      this.rows.set(number, { number, cells, hidden, struck });
      this.lastRow = Math.max(this.lastRow, number);
    }
  }

  hideColumns(first: number, last: number): void {
    for (let at = Math.max(first, 0); at <= Math.min(last, MAX_COLUMNS); at++) {
      this.hiddenColumns.add(at);
    }
  }

  merge(range: Range): void {
    if (this.isGivenUp) return;
    this.budget.spend(undefined);
    this.merged.push(range);
  }

  finish(): Pick<Sheet, 'rows' | 'hiddenColumns' | 'refusal'> {
    const { hiddenColumns, refusal } = this;
    if (!refusal) for (const range of this.merged) this.spread(range);
    const rows = [...this.rows.values()].filter(({ cells }) => !cells.every(isBlank));
    return { rows: refusal ? rows.slice(0, SPARE_ROWS) : rows, hiddenColumns, refusal };
  }

  private get isGivenUp(): boolean {
    return this.refusal !== undefined && this.rows.size >= SPARE_ROWS;
  }

  /** A cell merged over the sectors of one site stands for each. What it covers cannot be seen. */
  private spread({ top, bottom, left, right }: Range): void {
    if (left >= MAX_COLUMNS) return;
    const first = this.rows.get(top);
    const cell = first?.cells[left];
    const isStruck = first?.struck?.includes(left);
    for (let number = top; number <= Math.min(bottom, this.lastRow); number++) {
      this.budget.spend(cell);
      const row = this.rows.get(number);
      if (!row) continue;
      row.cells.fill(undefined, left, right + 1)[left] = cell;
      if (isStruck && row !== first) row.struck = [...new Set(row.struck).add(left)];
      // Only merges that overlap can be more than there are columns.
      if (right > left && (row.spans ??= []).push([left, right]) > MAX_COLUMNS)
        throw REFUSE.damaged();
    }
  }
}
