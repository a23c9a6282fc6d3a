import { Problem } from '../../../../platform/problems/problem';
import type { Corrections } from '../reading';
import { REFUSE } from '../refusals';
import { Archive } from '../sheets/archive';
import { readCsv } from '../sheets/csv';
import { readOds } from '../sheets/ods/read-ods';
import type { Sheet } from '../sheets/sheet';
import { readXlsx } from '../sheets/xlsx/read-xlsx';
import type { Source } from '../values/source';
import { chooseSheet, rateRows } from './choose-sheet';
import { tableSource } from './table-source';

export function readWorkbook(zip: Buffer): { format: Archive['format']; sheets: Sheet[] } {
  try {
    const archive = new Archive(zip);
    const { format } = archive;
    return { format, sheets: format === 'ods' ? readOds(archive) : readXlsx(archive) };
  } catch (error) {
    // An offset past the end, a broken deflate stream and malformed XML all mean the same.
    throw error instanceof Problem ? error : REFUSE.damaged();
  }
}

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
