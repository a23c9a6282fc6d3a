import type { Sheet } from '../table';

const INDENTED = '<style:paragraph-properties fo:text-align="start" fo:margin-left="0.2cm"/>';
const WRAPPED = 'fo:wrap-option="wrap" style:vertical-align="middle"';

/** The width of a figure in the default font. */
const CHARACTER_CM = 0.2;

function cellStyle(name: string, format: string, properties = ''): string {
  const data = format && ` style:data-style-name="${format}"`;
  return `<style:style style:name="${name}" style:family="table-cell"${data}>${properties}</style:style>`;
}

function rowStyle(name: string, height: string): string {
  return `<style:style style:name="${name}" style:family="table-row"><style:table-row-properties style:row-height="${height}" style:use-optimal-row-height="false"/></style:style>`;
}

function columnStyle(width: number): string {
  return `<style:style style:name="width-${width}" style:family="table-column"><style:table-column-properties style:column-width="${(width * CHARACTER_CM).toFixed(1)}cm"/></style:style>`;
}

/** A cell's style is named after its kind, and a column's after its width. */
export function stylesXml<Row>(sheets: Sheet<Row>[]): string {
  const widths = new Set(sheets.flatMap(({ columns }) => columns.map(({ width }) => width)));
  return [
    '<office:automatic-styles>',
    '<number:text-style style:name="as-text"><number:text-content/></number:text-style>',
    '<number:date-style style:name="as-day"><number:year number:style="long"/><number:text>-</number:text>',
    '<number:month number:style="long"/><number:text>-</number:text><number:day number:style="long"/></number:date-style>',
    ...[...widths].map(columnStyle),
    rowStyle('header-row', '1.7cm'),
    rowStyle('prose-row', '1.2cm'),
    cellStyle('number', ''),
    cellStyle('day', 'as-day'),
    cellStyle('text', 'as-text', INDENTED),
    cellStyle('prose', '', `<style:table-cell-properties ${WRAPPED}/>${INDENTED}`),
    cellStyle(
      'header',
      '',
      `<style:table-cell-properties fo:background-color="#1b3a5c" ${WRAPPED}/>` +
        '<style:paragraph-properties fo:text-align="center"/>' +
        '<style:text-properties fo:color="#ffffff" fo:font-weight="bold"/>',
    ),
    '</office:automatic-styles>',
  ].join('');
}
