import {
  MAX_CELLS,
  MAX_CHARACTERS,
  MAX_COLUMNS,
  MAX_ROWS,
  MAX_ROWS_ABOVE_HEADER,
} from '../../limits';
import { REFUSE } from '../../refusals';
import { type Cell, indexOfLetter, isBlank, type SheetRow } from '../sheet';
import type { Archive } from './archive';
import { cellText } from './cell-text';
import { type Attributes, isTrue, walkXml } from './walk-xml';

/** What the sheets of a workbook share. */
export interface Workbook {
  archive: Archive;
  strings: string[];
  dateStyles: boolean[];
  cellsRead: number;
  charactersRead: number;
}

function count(cell: Cell, workbook: Workbook): void {
  if (typeof cell === 'string') workbook.charactersRead += cell.length;
  if (++workbook.cellsRead > MAX_CELLS || workbook.charactersRead > MAX_CHARACTERS)
    throw REFUSE.tooWide();
}

function cellOf(stored: string, { t: type, s: style }: Attributes, workbook: Workbook): Cell {
  if (type === 'e') return { broken: cellText(stored.slice(0, 20)) };
  if (type === 'b') return isTrue(stored) ? 'TRUE' : 'FALSE';
  if (stored === '' || (type && type !== 'n' && type !== 's')) return cellText(stored);
  const number = Number(stored);
  if (type === 's') {
    const shared = workbook.strings[number];
    if (shared === undefined) throw REFUSE.damaged();
    return shared;
  }
  if (!Number.isFinite(number) || stored.trim() === '') return cellText(stored);
  if (workbook.dateStyles[Number(style ?? 0)]) return { serial: number };
  // A spreadsheet shows 15 digits and stores 17: 32.9 may be there as 32.899999999999999.
  return stored.length > 15 ? Number(number.toPrecision(15)) : number;
}

/** A cell merged over the sectors of one site stands for each of them. */
function spreadDown(range: string, rows: Map<number, SheetRow>, workbook: Workbook): void {
  const [, letters, top, bottom] = /^([A-Z]{1,3})(\d+):\1(\d{1,7})$/.exec(range) ?? [];
  if (!letters) return;
  const column = indexOfLetter(letters);
  const value = rows.get(Number(top))?.cells[column];
  if (isBlank(value)) return;
  for (let number = Number(top) + 1; number <= Number(bottom); number++) {
    count(value, workbook);
    const row = rows.get(number);
    if (row) row.cells[column] = value;
  }
}

export function readWorksheet(path: string, workbook: Workbook): SheetRow[] {
  const rows = new Map<number, SheetRow>();
  let row: SheetRow = { number: 0, cells: [] };
  let column = -1;
  let attributes: Attributes = {};
  let stored = '';
  let hasFormula = false;
  let isPhonetic = false;

  function endCell(): void {
    const lacksResult = hasFormula && stored === '' && attributes.t !== 'str';
    const cell = lacksResult ? { broken: '=…' } : cellOf(stored, attributes, workbook);
    if (isBlank(cell)) return;
    if (column >= MAX_COLUMNS) throw REFUSE.tooWide();
    count(cell, workbook);
    row.cells[column] = cell;
  }

  function endRow(): void {
    if (row.cells.length === 0) return;
    if (rows.has(row.number) || !Number.isInteger(row.number)) throw REFUSE.damaged();
    rows.set(row.number, row);
    if (rows.size > MAX_ROWS + 2 * MAX_ROWS_ABOVE_HEADER) throw REFUSE.tooManyRows();
  }

  walkXml(workbook.archive, path, {
    open(name, given) {
      if (name === 'c') {
        const letters = /^[A-Z]+/.exec(given.r ?? '')?.[0];
        column = letters ? indexOfLetter(letters) : column + 1;
        attributes = given;
        stored = '';
        hasFormula = false;
      } else if (name === 'row') {
        row = {
          number: Number(given.r ?? row.number + 1),
          cells: [],
          hidden: isTrue(given.hidden),
        };
        column = -1;
      } else if (name === 'f') hasFormula = true;
      else if (name === 'rPh') isPhonetic = true;
      else if (name === 'mergeCell') spreadDown(given.ref ?? '', rows, workbook);
    },
    close(name, text) {
      if (name === 'v' || (name === 't' && !isPhonetic)) stored += text;
      else if (name === 'c') endCell();
      else if (name === 'row') endRow();
      else if (name === 'rPh') isPhonetic = false;
    },
  });
  return [...rows.values()];
}
