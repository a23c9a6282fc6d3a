import { CHARACTERISTICS, STATION_FIELDS } from '../../../../domain/stations/characteristics';
import { coverageOf, wordCoverage } from '../headers/coverage';
import { looksLikeStation } from '../headers/find-header';
import { mapColumns, type MappedColumn, nameOfColumn } from '../headers/map-columns';
import type { Corrections, Note, ReadColumn } from '../reading';
import { markCsvFaults } from '../sheets/csv-faults';
import { type Cell, isBlank, letterOf, type SheetRow, textOf } from '../sheets/sheet';
import { noteHabits, statedHabits } from '../values/habits';
import { shortened, type Target } from '../values/meaning';
import type { Source } from '../values/source';
import type { Table } from './choose-sheet';
import { sourceRows } from './source-rows';
import { findStrays, type Stray } from './stray-parts';

const TOTAL = /^total(es)?\b/i;
const FOOTNOTE = /^(#|\*|\(\d\)|[¹²³⁴-⁹]|total(es)?\b|source\b|fuente\b|notes?\b|notas?\b)/i;

/** Programs leave out empty cells at the end of a row, which is harmless for these. */
const MAY_BE_CUT = new Set<Target | undefined>([
  undefined,
  'reference',
  'operator',
  ...STATION_FIELDS.filter((field) => CHARACTERISTICS[field].optional),
]);

function isSum(cell: Cell | undefined): boolean {
  return typeof cell === 'object' || /^[-+\d.,\s]+$/.test(textOf(cell));
}

/** A total, a footnote, a heading merged across the table, or the header again. */
function isNotAStation({ cells, spans }: SheetRow, header: SheetRow[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.length <= 2 && FOOTNOTE.test(textOf(filled[0]))) return true;
  if (filled.length === 1 && spans?.some(([first, last]) => last - first > 1)) return true;
  if (TOTAL.test(textOf(filled[0])) && filled.slice(1).every(isSum)) return true;
  const repeats = (row: SheetRow): boolean => cells.every((cell, at) => cell === row.cells[at]);
  return filled.length > 2 && header.some(repeats);
}

function describe(column: MappedColumn, rows: SheetRow[], strays: Stray[]): ReadColumn {
  const { index, header, meaning, chosen } = column;
  const sample = rows.find(({ cells }) => !isBlank(cells[index]))?.cells[index];
  const sense = meaning?.sense === 'elevation' ? undefined : meaning?.sense;
  return {
    letter: letterOf(index),
    header: shortened(header),
    field: meaning?.target ?? null,
    unit: [meaning?.unit, sense, meaning?.packed && 'dms'].filter(Boolean).join(' ') || null,
    part: meaning?.part ?? null,
    chosen: chosen ?? null,
    inDoubt: strays.some((stray) => stray.column === column),
    sample: shortened(textOf(sample)),
  };
}

function missingColumns(columns: MappedColumn[], { fills = [] }: Corrections): Note[] {
  const coverage = coverageOf(
    columns.flatMap(({ meaning }) => meaning?.target ?? []),
    fills.flatMap(({ row, field }) => (row === undefined ? field : [])),
  );
  if (!coverage.missing) return [];
  return [{ code: 'columns-missing', message: wordCoverage(coverage), params: coverage }];
}

function powersWithoutUnit(columns: MappedColumn[], rows: SheetRow[]): Note[] {
  return columns.flatMap(({ index, header, meaning, parts }) => {
    if (meaning?.target !== 'erpDbw' || meaning.unit || meaning.part || parts) return [];
    if (!rows.some(({ cells }) => /\d$/.test(textOf(cells[index])))) return [];
    const params = { header: shortened(header), field: meaning.target };
    const message = `The column "${params.header}" names no unit and was read as dBW.`;
    return { code: 'power-unit-assumed', message, params };
  });
}

function aboutColumns(code: string, sentence: string, list: MappedColumn[]): Note[] {
  const columns = list.map(({ index, header }) => nameOfColumn(index, header)).join(', ');
  return columns ? [{ code, message: `${sentence}: ${columns}.`, params: { columns } }] : [];
}

function aboutRows(passedOver: SheetRow[]): Note[] {
  const rows = shortened(passedOver.map(({ number }) => number).join(', '));
  const message = `These rows hold a total, a note or the header again, and are not read: ${rows}.`;
  return rows ? [{ code: 'rows-unread', message, params: { rows } }] : [];
}

export function tableSource(
  { sheet, header }: Table,
  corrections: Corrections,
): Omit<Source, 'format' | 'sheet' | 'sheets'> {
  // Sorting a sheet can leave its header among the stations.
  const rows = sheet.rows.slice(0, header.index).filter(looksLikeStation);
  const headerRows = sheet.rows.slice(header.index, header.index + header.height);
  const passedOver: SheetRow[] = [];
  for (const row of sheet.rows.slice(header.index + header.height)) {
    (isNotAStation(row, headerRows) ? passedOver : rows).push(row);
  }
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex((cell) => !isBlank(cell)) + 1),
    header.texts.length,
  );
  const headers = Array.from({ length: width }, (_, index) => header.texts[index] ?? '');
  const { columns, warnings } = mapColumns(headers, corrections);
  if (sheet.csv) {
    const neededWidth =
      columns.findLastIndex(({ meaning }) => !MAY_BE_CUT.has(meaning?.target)) + 1;
    markCsvFaults(rows, { ...sheet.csv, width: header.texts.length, neededWidth });
  }

  const habits = statedHabits(corrections, sheet.from1904);
  for (const { index, meaning } of columns) {
    if (meaning) for (const { cells } of rows) noteHabits(cells[index], meaning, habits);
  }
  const strays = findStrays(columns, rows);
  const described = columns.map((column) => describe(column, rows, strays));
  const unread = columns.filter(({ index, meaning }) => !meaning && described[index]?.sample);
  const hidden = columns.filter(({ index, meaning }) => meaning && sheet.hiddenColumns?.has(index));
  return {
    columns: described.filter(({ header, sample }) => header || sample),
    warnings: [
      ...warnings,
      ...powersWithoutUnit(columns, rows),
      ...aboutColumns('columns-unread', 'These columns are not read', unread),
      ...aboutColumns(
        'columns-hidden',
        'These columns are hidden, and are read all the same',
        hidden,
      ),
      ...missingColumns(columns, corrections),
      ...aboutRows(passedOver),
    ],
    habits,
    count: rows.length,
    rows: sourceRows(rows, columns, strays),
  };
}
