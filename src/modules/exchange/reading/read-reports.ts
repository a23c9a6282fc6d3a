import type { Day } from '../../../domain/procedure/calendar';
import { MAX_REPORTS, REPORT_KINDS, type ReportKind } from '../../../domain/procedure/reports';
import { type FieldIssue, Problem } from '../../../platform/problems/problem';
import { foldText } from '../../../platform/validation/fold-text';
import { WORDS } from '../../../platform/wording/words';
import { openFile } from './bytes/open-file';
import { MAX_ROWS_ABOVE_HEADER } from './limits';
import { readCsv, splitFirstColumn } from './sheets/csv';
import { type Cell, isBlank, type Sheet, type SheetRow, textOf } from './sheets/sheet';
import { readWorkbook } from './tables/spreadsheet-source';
import { type DateHabits, noteDateHabits, readDay } from './values/day';
import { type Interpreted, shortened, unreadable } from './values/meaning';

/** What a row says of one request. A row of the register's export may give two. */
export interface ReadReport {
  row: number;
  request: string;
  /** Null only if `errors` says why, and so is `date`. */
  kind: ReportKind | null;
  date: Day | null;
  errors: FieldIssue[];
}

const keyOf = (text: string): string => foldText(text).replace(/[^a-z0-9]/g, '');
const keysOf = (names: string): string[] => names.split(',').map(keyOf);

function exportedAs(field: 'reference' | 'inServiceFrom' | 'inServiceUntil'): string {
  return [field, ...Object.values(WORDS).map(({ files }) => files.register.columns[field])].join();
}

/** The likeliest name comes first, since the register's export has a status of its own. */
const HEADERS = {
  request: keysOf(`${exportedAs('reference')}, ref, request, demande, solicitud`),
  kind: keysOf(`report, déclaration, declaración, comunicación, kind, on air or off air, service,
    servicio, event, événement, evento, type, tipo, state, status, état, statut, estado`),
  date: keysOf('day, date, jour, día, fecha'),
  'on-air': keysOf(exportedAs('inServiceFrom')),
  'off-air': keysOf(exportedAs('inServiceUntil')),
};

const KINDS: Record<ReportKind, string[]> = {
  'on-air': keysOf(`on air, on, in service, entry into service, en service, mise en service,
    en servicio, puesta en servicio, alta`),
  'off-air': keysOf(`off air, off, out of service, end of service, hors service, mise hors service,
    arrêt, fuera de servicio, cese del servicio, cese, baja`),
};

type Heading = keyof typeof HEADERS;

interface Header {
  index: number;
  /** Each heading's column, or -1. */
  columns: Record<Heading, number>;
  isAmbiguous: boolean;
}

function findHeader(rows: SheetRow[]): Header | undefined {
  for (const [index, { cells }] of rows.slice(0, MAX_ROWS_ABOVE_HEADER + 1).entries()) {
    const keys = Array.from(cells, (cell) => keyOf(shortened(textOf(cell))));
    const columns = Object.fromEntries(
      Object.entries(HEADERS).map(([heading, names]) => [
        heading,
        keys.indexOf(names.find((name) => keys.includes(name))!),
      ]),
    ) as Header['columns'];
    if (columns.kind < 0 || columns.date < 0) columns.kind = columns.date = -1;
    const hasDays = (['date', ...REPORT_KINDS] as const).some((heading) => columns[heading] >= 0);
    if (columns.request < 0 || !hasDays) continue;
    const isAmbiguous =
      keys.filter((key) => HEADERS.date.includes(key)).length > 1 ||
      Object.values(columns).some((at) => at >= 0 && keys.lastIndexOf(keys[at]!) !== at);
    return { index, columns, isAmbiguous };
  }
  return undefined;
}

const rate = (rows: SheetRow[]): number => (findHeader(rows) ? 1 : 0);

function findTable(bytes: Uint8Array): { sheet: Sheet; header: Header } {
  const file = openFile(bytes);
  const sheets = file.kind === 'zip' ? readWorkbook(file.bytes).sheets : [readCsv(file.text, rate)];
  const [table, another] = sheets
    .filter(({ hidden }) => !hidden)
    .flatMap((whole) => {
      const sheet = rate(whole.rows) ? whole : splitFirstColumn(whole, rate);
      return sheet ? { sheet, header: findHeader(sheet.rows)! } : [];
    });
  if (!table) {
    const detail =
      'No header was found. The file needs the columns Reference, Report and Day, or those of the register’s export.';
    throw new Problem(400, 'report-file-no-header', detail);
  }
  if (another || table.header.isAmbiguous) {
    const detail = 'The file has two sheets of reports, or two columns for one thing. Keep one.';
    throw new Problem(400, 'report-file-ambiguous', detail);
  }
  if (table.sheet.refusal) throw table.sheet.refusal;
  return table;
}

const MISSING = { error: { code: 'required', message: 'is required' } };

function kindIn(cell: Cell | undefined): Interpreted<ReportKind> {
  if (isBlank(cell)) return MISSING;
  const text = textOf(cell);
  const value = REPORT_KINDS.find((kind) => KINDS[kind].includes(keyOf(text)));
  return value
    ? { value }
    : unreadable('report-kind-unreadable', text, 'is not on air or off air.');
}

/** An end of service is for good, so a day with two readings is never guessed. */
function dayIn(cell: Cell | undefined, habits: DateHabits): Interpreted<Day> {
  if (isBlank(cell)) return MISSING;
  const text = textOf(cell);
  const day = readDay(text, habits);
  const isInDoubt = ['date-ambiguous', 'date-month-first'].includes(
    (day.error ?? day.warning)?.code ?? '',
  );
  return isInDoubt
    ? unreadable('report-day-in-doubt', text, 'may put the month first. Write it as 2027-06-01.')
    : day;
}

const STRUCK = { code: 'report-struck-out', message: 'is struck out. Delete it or restore it.' };

function reportsIn(row: SheetRow, { columns }: Header, habits: DateHabits): ReadReport[] {
  const cell = (heading: Heading): Cell | undefined => row.cells[columns[heading]];
  const request = shortened(textOf(cell('request')));
  const report = (kind: Interpreted<ReportKind>, dayAt: Heading): ReadReport => {
    const date = dayIn(cell(dayAt), habits);
    const isStruck = row.struck?.some((at) =>
      [columns.request, columns.kind, columns[dayAt]].includes(at),
    );
    const faults = {
      row: row.fault ?? (isStruck ? STRUCK : undefined),
      request: request ? undefined : MISSING.error,
      kind: kind.error,
      date: date.error,
    };
    return {
      row: row.number,
      request,
      kind: kind.value ?? null,
      date: date.value ?? null,
      errors: Object.entries(faults).flatMap(([field, fault]) =>
        fault ? { field, ...fault } : [],
      ),
    };
  };
  const filled = REPORT_KINDS.filter((kind) => !isBlank(cell(kind)));
  const reports = filled.map((kind) => report({ value: kind }, kind));
  const isStated = !isBlank(cell('kind')) || !isBlank(cell('date'));
  return isStated ? [...reports, report(kindIn(cell('kind')), 'date')] : reports;
}

/** The reports of a CSV, XLSX or ODS file. A row that gives neither a report nor a day is passed over. */
export function readReports(bytes: Uint8Array): { rows: ReadReport[] } {
  const { sheet, header } = findTable(bytes);
  const body = sheet.rows.slice(header.index + 1);
  const habits: DateHabits = { seenDayFirst: false, from1904: sheet.from1904 };
  for (const { cells } of body) {
    for (const heading of ['date', ...REPORT_KINDS] as const)
      noteDateHabits(textOf(cells[header.columns[heading]]), habits);
  }
  const rows = body.flatMap((row) => reportsIn(row, header, habits));
  if (rows.length === 0)
    throw new Problem(400, 'report-file-no-days', 'No row of the file gives a day to report.');
  if (rows.length > MAX_REPORTS) {
    const detail = `The file gives more than ${MAX_REPORTS} days. Split it into several files.`;
    throw new Problem(413, 'too-many-reports', detail, { params: { max: MAX_REPORTS } });
  }
  return { rows };
}
