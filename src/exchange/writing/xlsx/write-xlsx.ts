import { zip } from '../../../documents/zip';
import { type Sheet, sheetXml } from './sheet';
import { STYLES_XML } from './styles';
import { escapeXml, SPREADSHEET_NAMESPACE, XML_DECLARATION } from './xml';

const MEDIA = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const XLSX_TYPE = `${MEDIA}.sheet`;

/** A part of the workbook: its kind, and its path under `xl/`. */
type Part = [kind: string, path: string];

function contentTypesXml(parts: Part[]): string {
  const overrides = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([kind, path]) => `<Override PartName="/xl/${path}" ContentType="${MEDIA}.${kind}+xml"/>`,
  );
  return (
    `${XML_DECLARATION}<Types xmlns="${PACKAGE}/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    `<Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`
  );
}

function relationshipsXml(parts: Part[]): string {
  const links = parts.map(
    ([kind, path], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
  );
  return `${XML_DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${links.join('')}</Relationships>`;
}

function workbookXml(names: string[]): string {
  const sheets = names.map(
    (name, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return (
    `${XML_DECLARATION}<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">` +
    `<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`
  );
}

/** Written here because the spreadsheet libraries either hold every row or have no drop-downs. */
export function writeXlsx<Row>(sheets: Sheet<Row>[]): AsyncGenerator<Uint8Array> {
  const pathOf = (at: number): string => `worksheets/sheet${at + 1}.xml`;
  const parts: Part[] = [
    ...sheets.map((_, at): Part => ['worksheet', pathOf(at)]),
    ['styles', 'styles.xml'],
  ];
  return zip([
    { path: '[Content_Types].xml', content: [contentTypesXml(parts)] },
    { path: '_rels/.rels', content: [relationshipsXml([['officeDocument', 'xl/workbook.xml']])] },
    { path: 'xl/workbook.xml', content: [workbookXml(sheets.map(({ name }) => name))] },
    { path: 'xl/_rels/workbook.xml.rels', content: [relationshipsXml(parts)] },
    { path: 'xl/styles.xml', content: [STYLES_XML] },
    ...sheets.map((sheet, at) => ({ path: `xl/${pathOf(at)}`, content: sheetXml(sheet) })),
  ]);
}
