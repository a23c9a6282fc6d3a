import { foldText } from '../../../validation/fold-text';
import { coverageOf } from '../headers/coverage';
import { closestToHeader, findHeader, type Header } from '../headers/find-header';
import type { Note } from '../reading';
import { REFUSE } from '../refusals';
import { splitFirstColumn } from '../sheets/csv';
import type { Sheet, SheetRow } from '../sheets/sheet';

export interface Table {
  sheet: Sheet;
  header: Header;
}

export function rateRows(rows: SheetRow[]): number {
  return findHeader(rows)?.rating ?? 0;
}

function tablesOf(sheets: (Sheet | undefined)[]): Table[] {
  return sheets.flatMap((sheet) => {
    const header = sheet && findHeader(sheet.rows);
    return sheet && header ? [{ sheet, header }] : [];
  });
}

function noTable(sheets: Sheet[]): Error {
  const closest = sheets.map(({ rows }) => closestToHeader(rows));
  const [named = []] = closest.sort((a, b) => b.length - a.length);
  return sheets.find(({ refusal }) => refusal)?.refusal ?? REFUSE.noHeader(coverageOf(named));
}

function rank({ sheet, header }: Table): number {
  const hasRows = sheet.rows.length > header.index + header.height;
  return (hasRows ? 1000 : 0) + (sheet.hidden ? 0 : 100) + header.rating;
}

/** The sheet that the user names, else the one that most looks like a table of stations. */
export function chooseSheet(sheets: Sheet[], wanted?: string): Table & { warnings: Note[] } {
  const named = sheets.filter(({ name }) => !wanted || foldText(name) === foldText(wanted));
  if (wanted && named.length === 0) throw REFUSE.noSheet(wanted);
  if (named.every(({ rows, refusal }) => rows.length === 0 && !refusal)) throw REFUSE.empty();

  let tables = tablesOf(named);
  if (tables.length === 0) tables = tablesOf(named.map((each) => splitFirstColumn(each, rateRows)));
  const [best, ...others] = tables.sort((a, b) => rank(b) - rank(a));
  if (!best) throw noTable(named);
  if (best.sheet.refusal) throw best.sheet.refusal;

  const unread = others.filter((table) => rank(table) > 1000).map(({ sheet }) => sheet.name);
  if (unread.length === 0) return { ...best, warnings: [] };
  const params = { sheet: best.sheet.name, others: unread.join(', ') };
  const message = `Only the sheet "${params.sheet}" was read. These may hold stations too: ${params.others}.`;
  return { ...best, warnings: [{ code: 'other-sheets', message, params }] };
}
