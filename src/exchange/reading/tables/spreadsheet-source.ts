import { findHeader } from '../headers/find-header';
import type { MappedColumn } from '../headers/map-columns';
import type { Corrections } from '../reading';
import { readCsv } from '../sheets/csv';
import { markCsvFaults } from '../sheets/csv-faults';
import { readXlsx } from '../sheets/xlsx/read-xlsx';
import type { Target } from '../values/meaning';
import type { Source } from '../values/source';
import { chooseSheet } from './choose-sheet';
import { tableSource } from './table-source';

/** Programs leave out empty cells at the end of a row, which is harmless for these. */
const MAY_BE_CUT = new Set<Target | undefined>([
  undefined,
  'reference',
  'operator',
  'verticalPattern',
  'antennaHeightM',
  'emission',
  'remarks',
]);

export function csvSource(text: string, corrections: Corrections): Source {
  const { delimiter, ...sheet } = readCsv(text, (rows) => findHeader(rows)?.rating ?? 0);
  const table = chooseSheet([sheet]);
  const isNeeded = ({ meaning }: MappedColumn): boolean => !MAY_BE_CUT.has(meaning?.target);
  const source = tableSource(table, corrections, (rows, columns) =>
    markCsvFaults(rows, {
      delimiter,
      endsWithLineBreak: text.endsWith('\n'),
      width: table.header.texts.length,
      neededWidth: columns.findLastIndex(isNeeded) + 1,
    }),
  );
  return { ...source, format: 'csv', sheet: null, sheets: [] };
}

export function xlsxSource(zip: Buffer, corrections: Corrections): Source {
  const sheets = readXlsx(zip);
  const table = chooseSheet(sheets, corrections.sheet);
  const source = tableSource(table, corrections);
  return {
    ...source,
    format: 'xlsx',
    sheet: table.sheet.name,
    sheets: sheets.filter(({ rows }) => rows.length > 0).map(({ name }) => name),
    warnings: [...table.warnings, ...source.warnings],
  };
}
