import { type Day, daysBetween } from '../../../../domain/procedure/calendar';
import { DAY_ZERO, letterOf } from '../../reading/sheets/sheet';
import {
  type Cell,
  type CellKind,
  type Column,
  type EntryRule,
  LAST_ROW,
  type Sheet,
} from '../table';
import { STYLE } from './styles';
import { escapeXml, SPREADSHEET_NAMESPACE, XML_DECLARATION } from './xml';

/** Excel refuses a file whose help or list of choices is longer. */
const MAX_LENGTH = 255;

function entryRuleXml({ help, choices = [] }: EntryRule, range: string): string {
  const prompt = escapeXml(help.slice(0, MAX_LENGTH));
  const common = `allowBlank="1" showInputMessage="1" prompt="${prompt}" sqref="${range}"`;
  const list = choices.join(',');
  if (!list || list.length > MAX_LENGTH || choices.some((choice) => /[,"]/.test(choice))) {
    return `<dataValidation ${common}/>`;
  }
  return (
    `<dataValidation type="list" showErrorMessage="1" error="${prompt}" ${common}>` +
    `<formula1>"${escapeXml(list)}"</formula1></dataValidation>`
  );
}

/** An inline string is never run as a formula, and needs no table of all strings in memory. */
function textXml(address: string, text: string, style: number): string {
  const content = `<t xml:space="preserve">${escapeXml(text)}</t>`;
  return `<c r="${address}" s="${style}" t="inlineStr"><is>${content}</is></c>`;
}

function cellXml(address: string, cell: Cell, kind: CellKind | 'prose'): string {
  if (cell == null) return '';
  if (kind === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (kind !== 'day') return textXml(address, String(cell), STYLE[kind]);
  return `<c r="${address}" s="${STYLE.day}"><v>${daysBetween(DAY_ZERO, cell as Day)}</v></c>`;
}

function opening<Row>(columns: Column<Row>[]): string {
  const widths = columns.map(
    ({ width, kind }, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${width}" style="${STYLE[kind]}" customWidth="1"/>`,
  );
  const headers = columns.map(({ header }, at) =>
    textXml(`${letterOf(at)}1`, header, STYLE.header),
  );
  return (
    `${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">` +
    '<sheetViews><sheetView workbookViewId="0">' +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
    `</sheetView></sheetViews><cols>${widths.join('')}</cols>` +
    `<sheetData><row r="1" ht="48" customHeight="1">${headers.join('')}</row>`
  );
}

function closing<Row>({ columns }: Sheet<Row>, filter: string | undefined): string {
  const rules = columns.flatMap(({ rule }, at) =>
    rule ? entryRuleXml(rule, `${letterOf(at)}2:${letterOf(at)}${LAST_ROW}`) : [],
  );
  return [
    '</sheetData>',
    filter ? `<autoFilter ref="${filter}"/>` : '',
    rules.length
      ? `<dataValidations count="${rules.length}">${rules.join('')}</dataValidations>`
      : '',
    '</worksheet>',
  ].join('');
}

/** Ends by giving the range that has filter buttons, if there is one. */
export async function* sheetXml<Row>(
  sheet: Sheet<Row>,
): AsyncGenerator<string, string | undefined> {
  const letters = sheet.columns.map((_, at) => letterOf(at));
  // LibreOffice does not grow a row for its wrapped text on opening.
  const height = sheet.prose ? ' ht="34" customHeight="1"' : '';
  let number = 1;
  yield opening(sheet.columns);
  for await (const page of sheet.pages) {
    let xml = '';
    for (const row of page) {
      if (++number > LAST_ROW) throw new RangeError('The sheet is full.');
      const cells = sheet.columns.map(({ cellOf, kind }, at) =>
        cellXml(`${letters[at]}${number}`, cellOf(row), sheet.prose ? 'prose' : kind),
      );
      xml += `<row r="${number}"${height}>${cells.join('')}</row>`;
    }
    yield xml;
  }
  const filter = number > 1 && !sheet.prose ? `A1:${letters.at(-1)}${number}` : undefined;
  yield closing(sheet, filter);
  return filter;
}
