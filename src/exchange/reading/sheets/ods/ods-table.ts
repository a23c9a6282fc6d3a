import { MAX_COLUMNS } from '../../limits';
import { type Budget, SheetBuilder } from '../sheet-builder';
import type { Attributes } from '../walk-xml';
import { countOf, OdsCell } from './ods-cell';
import type { OdsStyles } from './ods-styles';

const REPEATED_COLUMNS = 'table:number-columns-repeated';
const DEFAULT_STYLE = 'table:default-cell-style-name';

function isHidden(attributes: Attributes): boolean {
  return (attributes['table:visibility'] ?? 'visible') !== 'visible';
}

/** Takes the elements inside one sheet. A run of empty rows or cells only moves a counter. */
export class OdsTable {
  readonly sheet: SheetBuilder;
  private readonly columnStyles: (string | undefined)[] = [];
  private row: Attributes = {};
  private rowNumber = 1;
  private column = 0;
  private cell?: OdsCell;

  constructor(
    budget: Budget,
    private readonly styles: OdsStyles,
    private readonly isCalculated: boolean,
  ) {
    this.sheet = new SheetBuilder(budget);
  }

  open(name: string, attributes: Attributes): void {
    if (this.cell) this.cell.open(name, attributes);
    else if (name === 'table-cell' || name === 'covered-table-cell') {
      this.cell = new OdsCell(attributes, this.styles);
    } else if (name === 'table-row') {
      this.row = attributes;
      this.column = 0;
    } else if (name === 'table-column') this.addColumns(attributes);
  }

  text(piece: string): void {
    this.cell?.text(piece);
  }

  close(name: string): void {
    if (this.cell?.isAtEnd) this.endCell(this.cell);
    else if (this.cell) this.cell.close();
    else if (name === 'table-row') {
      const repeated = countOf(this.row['table:number-rows-repeated']);
      this.sheet.endRow(this.rowNumber, isHidden(this.row), repeated);
      this.rowNumber += repeated;
    }
  }

  private addColumns(attributes: Attributes): void {
    const { columnStyles } = this;
    const first = columnStyles.length;
    const end = Math.min(first + countOf(attributes[REPEATED_COLUMNS]), MAX_COLUMNS);
    while (columnStyles.length < end) columnStyles.push(attributes[DEFAULT_STYLE]);
    if (isHidden(attributes)) this.sheet.hideColumns(first, end - 1);
  }

  private endCell(ended: OdsCell): void {
    const { attributes } = ended;
    const { column: left, rowNumber: top } = this;
    const style =
      attributes['table:style-name'] ?? this.row[DEFAULT_STYLE] ?? this.columnStyles[left];
    const { cell, struck } = ended.read(this.styles.named(style), this.isCalculated);
    const repeated = countOf(attributes[REPEATED_COLUMNS]);
    this.sheet.put(left, cell, struck, repeated);

    const bottom = top + countOf(attributes['table:number-rows-spanned']) - 1;
    const right = left + countOf(attributes['table:number-columns-spanned']) - 1;
    if (bottom > top || right > left) this.sheet.merge({ top, bottom, left, right });
    this.column += repeated;
    this.cell = undefined;
  }
}
