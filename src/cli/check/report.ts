import type { Preview, PreviewRow } from '../../exchange/imports/preview';
import type { FieldIssue } from '../../problems/problem';

const NAME_WIDTH = 32;

interface Column {
  header: string;
  isNumber?: boolean;
  cellOf: (row: PreviewRow) => string | number | null | undefined;
}

function verdictOf({ errors, screening }: PreviewRow): string {
  if (errors.length > 0) return 'INVALID';
  if (!screening) return 'valid';
  return screening.coordinationRequired ? 'coordination required' : 'not required';
}

/** Rounded down, so that a limit that is exceeded never shows as met. */
function signed(decibels: number): string {
  return `${decibels >= 0 ? '+' : ''}${(Math.floor(decibels * 10 + 1e-9) / 10).toFixed(1)}`;
}

const COLUMNS: Column[] = [
  { header: 'Row', isNumber: true, cellOf: ({ row }) => row },
  { header: 'Station', cellOf: ({ station }) => station.name },
  { header: 'Country', cellOf: ({ station }) => station.country },
  { header: 'MHz', isNumber: true, cellOf: ({ station }) => station.frequencyMhz },
  { header: 'Group', isNumber: true, cellOf: ({ station }) => station.codeGroup },
  {
    header: 'dBW',
    isNumber: true,
    cellOf: ({ station: { erpDbw } }) => (Number.isInteger(erpDbw) ? `${erpDbw}.0` : erpDbw),
  },
  { header: 'Max dBW', isNumber: true, cellOf: ({ screening }) => screening?.maxErpDbw.toFixed(1) },
  {
    header: 'Margin dB',
    isNumber: true,
    cellOf: ({ screening }) => screening && signed(screening.marginDb),
  },
  { header: 'Verdict', cellOf: verdictOf },
];

/** A file's text must not drive the terminal. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '\ufffd');
}

function cellText({ cellOf }: Column, row: PreviewRow): string {
  const text = printable(String(cellOf(row) ?? '-'));
  return text.length > NAME_WIDTH ? `${text.slice(0, NAME_WIDTH - 1)}…` : text;
}

function issueText({ field, message }: FieldIssue): string {
  return printable(field === 'row' ? message : `${field} ${message}`);
}

function* table(rows: PreviewRow[]): Iterable<string> {
  const widths = COLUMNS.map((column) =>
    rows.reduce(
      (width, row) => Math.max(width, cellText(column, row).length),
      column.header.length,
    ),
  );
  const line = (textOf: (column: Column) => string): string =>
    COLUMNS.map((column, at) =>
      textOf(column)[column.isNumber ? 'padStart' : 'padEnd'](widths[at] ?? 0),
    )
      .join('  ')
      .trimEnd();

  yield line(({ header }) => header);
  yield widths.map((width) => '-'.repeat(width)).join('  ');
  const indent = ' '.repeat((widths[0] ?? 0) + 4);
  for (const row of rows) {
    yield line((column) => cellText(column, row));
    for (const error of row.errors) yield `${indent}error: ${issueText(error)}`;
    for (const warning of row.warnings) yield `${indent}warning: ${issueText(warning)}`;
  }
}

function* summary({ counts, rows, warnings }: Preview): Iterable<string> {
  yield `Rows: ${counts.rows}. With errors: ${counts.withErrors}. With warnings: ${counts.withWarnings}.`;
  for (const { message } of warnings) yield `Warning: ${printable(message)}`;
  if (counts.screened === 0) return;
  yield `Coordination required: ${counts.coordinationRequired} of the ${counts.screened} screened.`;
  yield '';
  yield 'The margin is the limit of Annex 1 less the highest field: negative when it is exceeded.';
  yield 'Max dBW is the most that the station may radiate without coordination. Assumptions:';
  const assumptions = new Set<string>();
  for (const { screening } of rows) {
    for (const { message } of screening?.assumptions ?? []) assumptions.add(message);
  }
  for (const message of assumptions) yield `- ${message}`;
}

export function* reportLines(preview: Preview): Iterable<string> {
  for (const line of table(preview.rows)) yield `${line}\n`;
  yield '\n';
  for (const line of summary(preview)) yield `${line}\n`;
}
