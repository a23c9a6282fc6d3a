import type { FieldIssue } from '../../../problems/problem';
import type { MappedColumn } from '../headers/map-columns';
import { isBlank, type SheetRow, textOf } from '../sheets/sheet';
import { unreadable } from '../values/meaning';
import type { SourceCell, SourceRow } from '../values/source';
import { doubtAbout, type Stray } from './stray-parts';

const HIDDEN_ROW: FieldIssue = {
  field: 'row',
  code: 'row-hidden',
  message: 'The row is hidden or filtered out in the workbook, and is read all the same.',
};

const STRUCK_ROW: FieldIssue = {
  field: 'row',
  code: 'row-struck',
  message: 'The row is struck out in the workbook, and is read all the same.',
};

const STRUCK_CELL = 'is struck out. Type the value that holds, or remove the line through it.';

/** A remark beside a struck row often says why, and is not struck itself. */
function isStruckWhole({ cells, struck }: SheetRow, read: MappedColumn[]): boolean {
  const stands = ({ index, meaning }: MappedColumn): boolean =>
    !isBlank(cells[index]) && !struck?.includes(index) && meaning?.target !== 'remarks';
  return struck !== undefined && !read.some(stands);
}

function sourceRow(row: SheetRow, read: MappedColumn[], strays: Stray[]): SourceRow {
  const { number, cells, hidden, fault, doubt } = row;
  const isStruck = isStruckWhole(row, read);
  const struck = isStruck ? undefined : row.struck;
  const filled: SourceCell[] = [];
  for (const column of read) {
    const { index, meaning, parts } = column;
    const cell = cells[index];
    if (!meaning || meaning.part || isBlank(cell)) continue;
    const struckAt = struck?.find((at) => at === index || parts?.some(([, part]) => part === at));
    if (struckAt !== undefined && meaning.target === 'remarks') continue;
    filled.push({
      cell,
      meaning,
      parts: parts && Object.fromEntries(parts.map(([part, at]) => [part, cells[at] ?? ''])),
      doubt:
        struckAt === undefined
          ? doubtAbout(column, cells, strays)
          : unreadable('cell-struck', textOf(cells[struckAt]), STRUCK_CELL).error,
    });
  }
  const warnings = doubt ? [{ field: 'row', ...doubt }] : [];
  if (hidden) warnings.push(HIDDEN_ROW);
  if (isStruck) warnings.push(STRUCK_ROW);
  return {
    row: number,
    cells: filled,
    errors: fault ? [{ field: 'row', ...fault }] : [],
    warnings,
  };
}

export function* sourceRows(
  rows: SheetRow[],
  columns: MappedColumn[],
  strays: Stray[],
): Iterable<SourceRow> {
  const read = columns.filter(({ meaning }) => meaning);
  for (const row of rows) yield sourceRow(row, read, strays);
}
