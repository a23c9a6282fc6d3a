import { foldText } from '../../../validation/fold-text';
import { findHeader, type Header } from '../headers/find-header';
import type { Note } from '../reading';
import { REFUSE } from '../refusals';
import type { Sheet } from '../sheets/sheet';

export interface Table {
  sheet: Sheet;
  header: Header;
}

function rank({ sheet, header }: Table): number {
  const hasRows = sheet.rows.length > header.index + header.height;
  return (hasRows ? 1000 : 0) + (sheet.hidden ? 0 : 100) + header.rating;
}

/** The sheet that the user names, else the one that most looks like a table of stations. */
export function chooseSheet(sheets: Sheet[], wanted?: string): Table & { warnings: Note[] } {
  const named = sheets.filter(({ name }) => !wanted || foldText(name) === foldText(wanted));
  if (wanted && named.length === 0) throw REFUSE.noSheet(wanted);
  if (named.every(({ rows }) => rows.length === 0)) throw REFUSE.empty();

  const [best, ...others] = named
    .flatMap((sheet) => {
      const header = findHeader(sheet.rows);
      return header ? [{ sheet, header }] : [];
    })
    .sort((a, b) => rank(b) - rank(a));
  if (!best) throw REFUSE.noHeader();

  const unread = others.filter((table) => rank(table) > 1000).map(({ sheet }) => sheet.name);
  if (unread.length === 0) return { ...best, warnings: [] };
  const params = { sheet: best.sheet.name, others: unread.join(', ') };
  const message = `Only the sheet "${params.sheet}" was read. These may hold stations too: ${params.others}.`;
  return { ...best, warnings: [{ code: 'other-sheets', message, params }] };
}
