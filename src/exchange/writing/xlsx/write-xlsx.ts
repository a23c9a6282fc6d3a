import { zip } from '../../../documents/zip';
import type { Sheet } from '../table';
import { sheetXml } from './sheet';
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

/** Excel knows a sheet's filter by this name, besides the sheet's own element. */
function filterName(sheet: string, at: number, range: string): string {
  const absolute = `'${sheet.replaceAll("'", "''")}'!${range.replace(/[A-Z]+|\d+/g, '$$$&')}`;
  return `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">${escapeXml(absolute)}</definedName>`;
}

function workbookXml(names: string[], definedNames: string[]): string {
  const sheets = names.map(
    (name, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return (
    `${XML_DECLARATION}<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">` +
    `<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets>` +
    (definedNames.length > 0 ? `<definedNames>${definedNames.join('')}</definedNames>` : '') +
    '</workbook>'
  );
}

/** Written here because the spreadsheet libraries either hold every row or have no drop-downs. */
export function writeXlsx<Row>(sheets: Sheet<Row>[]): AsyncGenerator<Uint8Array> {
  const pathOf = (at: number): string => `worksheets/sheet${at + 1}.xml`;
  const parts: Part[] = [
    ...sheets.map((_, at): Part => ['worksheet', pathOf(at)]),
    ['styles', 'styles.xml'],
  ];
  const definedNames: string[] = [];
  async function* worksheet(sheet: Sheet<Row>, at: number): AsyncGenerator<string> {
    const filter = yield* sheetXml(sheet);
    if (filter) definedNames.push(filterName(sheet.name, at, filter));
  }
  // It comes last, since a filter's range is known only once its sheet is written.
  function* workbook(): Generator<string> {
    yield workbookXml(
      sheets.map(({ name }) => name),
      definedNames,
    );
  }
  return zip([
    { path: '[Content_Types].xml', content: [contentTypesXml(parts)] },
    { path: '_rels/.rels', content: [relationshipsXml([['officeDocument', 'xl/workbook.xml']])] },
    { path: 'xl/_rels/workbook.xml.rels', content: [relationshipsXml(parts)] },
    { path: 'xl/styles.xml', content: [STYLES_XML] },
    ...sheets.map((sheet, at) => ({ path: `xl/${pathOf(at)}`, content: worksheet(sheet, at) })),
    { path: 'xl/workbook.xml', content: workbook() },
  ]);
}
