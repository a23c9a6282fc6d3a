import type { Corrections } from '../reading';
import { readCsv } from '../sheets/csv';
import { readWorkbook } from '../sheets/read-workbook';
import type { Source } from '../values/source';
import { chooseSheet, rateRows } from './choose-sheet';
import { tableSource } from './table-source';

export function csvSource(text: string, corrections: Corrections): Source {
  const table = chooseSheet([readCsv(text, rateRows)]);
  return { ...tableSource(table, corrections), format: 'csv', sheet: null, sheets: [] };
}

export function workbookSource(zip: Buffer, corrections: Corrections): Source {
  const { format, sheets } = readWorkbook(zip);
  const table = chooseSheet(sheets, corrections.sheet);
  const source = tableSource(table, corrections);
  return {
    ...source,
    format,
    sheet: table.sheet.name,
    sheets: sheets.filter(({ rows }) => rows.length > 0).map(({ name }) => name),
    warnings: [...table.warnings, ...source.warnings],
  };
}
