import { looksLikeStation } from '../headers/find-header';
import { mapColumns, type MappedColumn } from '../headers/map-columns';
import type { Corrections, Note, ReadColumn } from '../reading';
import { type Cell, isBlank, letterOf, type SheetRow, textOf } from '../sheets/sheet';
import { noteHabits, statedHabits } from '../values/habits';
import { shortened } from '../values/meaning';
import type { Source, SourceRow } from '../values/source';
import type { Table } from './choose-sheet';

const TOTAL = /^total(es)?\b/i;
const FOOTNOTE = /^(#|\*|total(es)?\b|source\b|fuente\b|notes?\b|notas?\b)/i;

const HIDDEN_ROW = {
  field: 'row',
  code: 'row-hidden',
  message: 'The row is hidden or filtered out in the workbook, and is read all the same.',
};

function isSum(cell: Cell | undefined): boolean {
  return typeof cell === 'object' || /^[-+\d.,\s]+$/.test(textOf(cell));
}

/** A total, a footnote, or the header again where two lists were joined. */
function isNotAStation({ cells }: SheetRow, header: SheetRow | undefined): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.length <= 2 && FOOTNOTE.test(textOf(filled[0]))) return true;
  if (TOTAL.test(textOf(filled[0])) && filled.slice(1).every(isSum)) return true;
  return filled.length > 2 && cells.every((cell, index) => cell === header?.cells[index]);
}

function describe({ index, header, meaning }: MappedColumn, rows: SheetRow[]): ReadColumn {
  const sample = rows.find(({ cells }) => !isBlank(cells[index]))?.cells[index];
  const unit = [meaning?.unit, meaning?.sense].filter(Boolean).join(' ');
  return {
    letter: letterOf(index),
    header: shortened(header),
    field: meaning?.target ?? null,
    unit: unit || null,
    sample: shortened(textOf(sample)),
  };
}

function leftOut(columns: ReadColumn[], passedOver: SheetRow[]): Note[] {
  const notes: Note[] = [];
  const unread = columns.filter(({ field, sample }) => !field && sample);
  if (unread.length > 0) {
    const list = unread
      .map(({ letter, header }) => (header ? `${header} (${letter})` : letter))
      .join(', ');
    const message = `These columns are not read: ${list}.`;
    notes.push({ code: 'columns-unread', message, params: { columns: list } });
  }
  if (passedOver.length > 0) {
    const rows = shortened(passedOver.map(({ number }) => number).join(', '));
    const message = `These rows hold a total, a note or the header again, and are not read: ${rows}.`;
    notes.push({ code: 'rows-unread', message, params: { rows } });
  }
  return notes;
}

function* sourceRows(rows: SheetRow[], columns: MappedColumn[]): Iterable<SourceRow> {
  for (const { number, cells, hidden, fault, doubt } of rows) {
    const filled: SourceRow['cells'] = [];
    for (const { index, meaning } of columns) {
      const cell = cells[index];
      if (meaning && !isBlank(cell)) filled.push({ cell, meaning });
    }
    yield {
      row: number,
      cells: filled,
      errors: fault ? [{ field: 'row', ...fault }] : [],
      warnings: hidden ? [HIDDEN_ROW] : doubt ? [{ field: 'row', ...doubt }] : [],
    };
  }
}

/** `markFaults` gets the rows before they are read, for what only their format can tell. */
export function tableSource(
  { sheet, header }: Table,
  corrections: Corrections,
  markFaults?: (rows: SheetRow[], columns: MappedColumn[]) => void,
): Omit<Source, 'format' | 'sheet' | 'sheets'> {
  // Sorting a sheet can leave its header among the stations.
  const rows = sheet.rows.slice(0, header.index).filter(looksLikeStation);
  const passedOver: SheetRow[] = [];
  for (const row of sheet.rows.slice(header.index + header.height)) {
    (isNotAStation(row, sheet.rows[header.index]) ? passedOver : rows).push(row);
  }
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex((cell) => !isBlank(cell)) + 1),
    header.texts.length,
  );
  const headers = Array.from({ length: width }, (_, index) => header.texts[index] ?? '');
  const { columns, warnings } = mapColumns(headers, corrections.mappings ?? []);
  markFaults?.(rows, columns);

  const habits = statedHabits(corrections, sheet.from1904);
  for (const { index, meaning } of columns) {
    if (meaning) for (const { cells } of rows) noteHabits(cells[index], meaning, habits);
  }
  const described = columns.map((column) => describe(column, rows));
  return {
    columns: described.filter(({ header, sample }) => header || sample),
    warnings: [...warnings, ...leftOut(described, passedOver)],
    habits,
    count: rows.length,
    rows: sourceRows(rows, columns),
  };
}
