import { strToU8, zipSync } from 'fflate';
import { readStations } from '../../src/exchange/reading/read-stations';
import { letterOf } from '../../src/exchange/reading/sheets/sheet';
import { writeForm } from '../../src/exchange/writing/form/write-form';
import { sampleStation } from '../stations/sample-station';

export const station = { ...sampleStation, name: 'Cœur d’Añorga' };
export const fields = Object.keys(station);

export function read(file, options = {}) {
  return readStations(Buffer.from(file), { deemedPositiveFrom: '2027-01-01', ...options });
}

/** The problem with which a file is refused. */
export function refusalOf(file, options = {}) {
  try {
    read(file, options);
  } catch (problem) {
    return problem;
  }
  throw new Error('The file was read.');
}

export const codesOf = (issues) => issues.map(({ code }) => code);

/** The sample station with these changes, one row for each, under the API's field names. */
export function table(...changes) {
  const headers = [...new Set([...fields, ...changes.flatMap(Object.keys)])];
  const rows = changes.map((change) => ({ ...station, ...change }));
  const kept = headers.filter((header) => rows.some((row) => row[header] !== undefined));
  return [kept, ...rows.map((row) => kept.map((header) => row[header] ?? ''))];
}

export function toCsv(rows, delimiter = ';') {
  return rows.map((row) => `${row.join(delimiter)}\n`).join('');
}

export const csv = (...changes) => toCsv(table(...changes));

function sheetXml(rows, after = '') {
  const cell = (value, at) => {
    if (value.xml) return `<c r="${at}" ${value.xml}</c>`;
    if (typeof value === 'number') return `<c r="${at}"><v>${value}</v></c>`;
    return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const lines = rows.map((row, index) => {
    const cells = row.map((value, column) => cell(value, letterOf(column) + (index + 1)));
    return `<row r="${index + 1}"${row.hidden ? ' hidden="1"' : ''}>${cells.join('')}</row>`;
  });
  return `<worksheet><sheetData>${lines.join('')}</sheetData>${after}</worksheet>`;
}

/**
 * A bare workbook. A cell `{xml}` is written as it is. Style 1 is a date, style 2 is struck out,
 * and those from 3 on have the number formats of `formats`.
 */
export function xlsx(sheets, options = {}) {
  const { properties = '', calculation = '', after = '', formats = [], level = 6 } = options;
  const codes = formats.map(
    (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code.replaceAll('"', '&quot;')}"/>`,
  );
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  const names = Object.keys(sheets);
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const links = names.map((_, at) => link(`s${at}`, 'worksheet', `s${at}.xml`));
  const listed = names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`);
  const parts = {
    '_rels/.rels': `<Relationships>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${listed.join('')}</sheets><calcPr ${calculation}/></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${link('y', 'styles', '/xl/styles.xml')}</Relationships>`,
    'xl/styles.xml':
      `<styleSheet><numFmts>${codes.join('')}</numFmts><fonts><font/><font><strike/></font></fonts>` +
      `<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf fontId="1"/>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [`xl/s${at}.xml`, sheetXml(sheets[name], after)]),
    ),
  };
  return archive(parts, level);
}

export function archive(parts, level = 6) {
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level, mtime: '2027-01-01' }));
}

/** A row of an ODS sheet. A cell `{xml}` gives all that follows the name of its opening tag. */
export function odsRow(cells, attributes = '') {
  const rest = (value) =>
    value.xml ??
    (typeof value === 'number'
      ? `office:value-type="float" office:value="${value}">`
      : `office:value-type="string"><text:p>${value}</text:p>`);
  const xml = cells.map((value) => `<table:table-cell ${rest(value)}</table:table-cell>`);
  return `<table:table-row ${attributes}>${xml.join('')}</table:table-row>`;
}

/** A bare ODS file. A row is a list of cells, or XML that is written as it is. */
export function ods(sheets, { styles = '', parts = {} } = {}) {
  const tables = Object.entries(sheets).map(([name, rows]) => {
    const xml = rows.map((row) => (typeof row === 'string' ? row : odsRow(row)));
    return `<table:table table:name="${name}">${xml.join('')}</table:table>`;
  });
  const body = `<office:body><office:spreadsheet>${tables.join('')}</office:spreadsheet></office:body>`;
  const content = `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles>${body}</office:document-content>`;
  return archive({ 'content.xml': content, ...parts });
}

export function entryOf(fullStation, changes = {}) {
  return {
    reference: 'FR-2027-000012',
    neighbourReference: null,
    status: 'awaiting-response',
    requester: fullStation.country,
    operator: null,
    station: fullStation,
    lodgedOn: '2027-01-14',
    lastDay: '2027-02-13',
    decidedOn: null,
    outcomeText: null,
    inServiceFrom: null,
    replaces: null,
    clearance: 'not-cleared',
    holds: null,
    supersededBy: null,
    ...changes,
  };
}

export function form(entries, contents = 'requests', origin = 'FR') {
  const header = { contents, origin, contact: 'ANFR', email: null, day: '2027-01-14' };
  return writeForm({ ...header, sandbox: false }, entries).toString();
}
