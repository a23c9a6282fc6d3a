import { MAX_ROWS } from '../../reading/limits';
import { letterOf } from '../../reading/sheets/sheet';
import { type Cell, type CellKind, type EntryRule, LAST_ROW, type Sheet } from '../table';
import { stylesXml } from './styles';
import { escapeOds, openRoot, paragraphs } from './xml';

function cellXml(cell: Cell, kind: CellKind, style = ''): string {
  if (cell == null) return '<table:table-cell/>';
  const value = {
    number: `"float" office:value="${cell}"`,
    day: `"date" office:date-value="${cell}"`,
    text: '"string"',
  }[kind];
  const styled = style && ` table:style-name="${style}"`;
  return `<table:table-cell${styled} office:value-type=${value}>${paragraphs(String(cell))}</table:table-cell>`;
}

function ruleXml(name: string, { help, choices = [] }: EntryRule): string {
  const message = (kind: string, attributes = ''): string =>
    `<table:${kind}-message table:display="true"${attributes}>${paragraphs(help)}</table:${kind}-message>`;
  const list = choices
    .map((choice) => (/^\d+$/.test(choice) ? choice : `"${choice.replaceAll('"', '""')}"`))
    .join(';');
  const condition =
    list &&
    ` table:condition="of:cell-content-is-in-list(${escapeOds(list)})" table:display-list="unsorted"`;
  const refusal = list && message('error', ' table:message-type="stop"');
  return `<table:content-validation table:name="${name}" table:allow-empty-cell="true"${condition}>${message('help')}${refusal}</table:content-validation>`;
}

function ruleName(sheet: number, column: number): string {
  return `rule-${sheet}-${column}`;
}

function opening<Row>({ name, columns, prose }: Sheet<Row>): string {
  const widths = columns.map(
    ({ width, kind }) =>
      `<table:table-column table:style-name="width-${width}" table:default-cell-style-name="${prose ? 'prose' : kind}"/>`,
  );
  const headers = columns.map(({ header }) => cellXml(header, 'text', 'header'));
  return `<table:table table:name="${escapeOds(name)}">${widths.join('')}<table:table-row table:style-name="header-row">${headers.join('')}</table:table-row>`;
}

/** A rule belongs to cells, not to a column, so the rows to fill in are there, as one repeated row. */
function rowsToFill<Row>({ columns }: Sheet<Row>, at: number): string {
  if (!columns.some(({ rule }) => rule)) return '';
  const cells = columns.map(({ rule }, column) =>
    rule
      ? `<table:table-cell table:content-validation-name="${ruleName(at, column)}"/>`
      : '<table:table-cell/>',
  );
  return `<table:table-row table:number-rows-repeated="${MAX_ROWS}">${cells.join('')}</table:table-row>`;
}

function filterXml<Row>({ name, columns }: Sheet<Row>, at: number, lastRow: number): string {
  const sheet = escapeOds(`'${name.replaceAll("'", "''")}'`);
  const range = `${sheet}.A1:${sheet}.${letterOf(columns.length - 1)}${lastRow}`;
  return `<table:database-range table:name="__Anonymous_Sheet_DB__${at}" table:target-range-address="${range}" table:display-filter-buttons="true"/>`;
}

export async function* contentXml<Row>(sheets: Sheet<Row>[]): AsyncGenerator<string> {
  const rules = sheets.flatMap(({ columns }, at) =>
    columns.flatMap(({ rule }, column) => (rule ? ruleXml(ruleName(at, column), rule) : [])),
  );
  yield `${openRoot('office:document-content')}${stylesXml(sheets)}<office:body><office:spreadsheet>`;
  if (rules.length > 0) {
    yield `<table:content-validations>${rules.join('')}</table:content-validations>`;
  }

  const filters: string[] = [];
  for (const [at, sheet] of sheets.entries()) {
    const start = `<table:table-row${sheet.prose ? ' table:style-name="prose-row"' : ''}>`;
    let lastRow = 1;
    yield opening(sheet);
    for await (const page of sheet.pages) {
      if ((lastRow += page.length) > LAST_ROW) throw new RangeError('The sheet is full.');
      const cellsOf = (row: Row): string[] =>
        sheet.columns.map(({ cellOf, kind }) => cellXml(cellOf(row), kind));
      yield page.map((row) => `${start}${cellsOf(row).join('')}</table:table-row>`).join('');
    }
    yield `${rowsToFill(sheet, at)}</table:table>`;
    if (lastRow > 1 && !sheet.prose) filters.push(filterXml(sheet, at, lastRow));
  }
  if (filters.length > 0)
    yield `<table:database-ranges>${filters.join('')}</table:database-ranges>`;
  yield '</office:spreadsheet></office:body></office:document-content>';
}
