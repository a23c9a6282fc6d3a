import { invalid } from '../../../platform/problems/problem';
import { COLUMNS } from './columns';
import type { Corrections, Fill, Mapping } from './reading';

/** Corrections as they are typed, alike in a query string and on the command line. */
export interface TypedCorrections extends Pick<Corrections, 'sheet' | 'decimalMark' | 'dateOrder'> {
  /** `codeGroup=35` for every row that lacks it, `12:codeGroup=35` for row 12. */
  fill?: string[];
  /** `C=erpDbw`, `Puiss. max=PIRE (W)`, or `C=` to leave a column out. */
  column?: string[];
  /** `12` or `12,14`. */
  skip?: string[];
}

function parseFill<Field>(text: string, fields: readonly Field[]): Fill<Field> | undefined {
  const [, row, name, value = ''] = /^(?:(\d{1,7}):)?(\w+)=(.*)$/s.exec(text) ?? [];
  const field = fields.find((known) => known === name);
  return field === undefined
    ? undefined
    : { row: row ? Number(row) : undefined, field, value: value.trim() };
}

function parseMapping(text: string): Mapping | undefined {
  const [, source, target = ''] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
  return source ? { source: source.trim(), target: target.trim() } : undefined;
}

function parseRows(text: string): number[] | undefined {
  const rows = text.split(',');
  return rows.every((row) => /^\d{1,7}$/.test(row)) ? rows.map(Number) : undefined;
}

function parseAll<Parsed>(
  field: 'fill' | 'column' | 'skip',
  texts: string[] = [],
  parse: (text: string) => Parsed | undefined,
  example: string,
): Parsed[] {
  return texts.map((text) => {
    const parsed = parse(text);
    if (parsed) return parsed;
    const params = { value: text.slice(0, 60), example };
    const message = `"${params.value}" is not written like ${example}`;
    throw invalid([{ field, code: 'correction-unreadable', message, params }]);
  });
}

export function parseFills<Field>(
  texts: string[] | undefined,
  fields: readonly Field[],
  example: string,
): Fill<Field>[] {
  return parseAll('fill', texts, (text) => parseFill(text, fields), `${example} or 12:${example}`);
}

export function parseSkippedRows(texts: string[] | undefined): number[] {
  return parseAll('skip', texts, parseRows, '12,14').flat();
}

export function parseCorrections(typed: TypedCorrections): Corrections {
  const { sheet, decimalMark, dateOrder } = typed;
  return {
    fills: parseFills(typed.fill, COLUMNS, 'codeGroup=35'),
    mappings: parseAll('column', typed.column, parseMapping, 'C=erpDbw'),
    skippedRows: parseSkippedRows(typed.skip),
    sheet,
    decimalMark,
    dateOrder,
  };
}

/** A correction aimed at no row was meant for another, which would go uncorrected. */
export function refuseAbsentRows(
  { fills = [], skippedRows = [] }: { fills?: Fill<string>[]; skippedRows?: number[] },
  rows: Set<number>,
): void {
  const named = { fill: fills.flatMap(({ row }) => row ?? []), skip: skippedRows };
  for (const [field, numbers] of Object.entries(named)) {
    const row = numbers.find((number) => !rows.has(number));
    if (row === undefined) continue;
    const message = `names row ${row}, which holds no station`;
    throw invalid([{ field, code: 'row-absent', message, params: { row } }]);
  }
}
