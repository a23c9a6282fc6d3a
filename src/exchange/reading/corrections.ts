import { type FieldIssue, invalid } from '../../problems/problem';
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

function parseFill(text: string): Fill | undefined {
  const [, row, name, value = ''] = /^(?:(\d{1,7}):)?(\w+)=(.*)$/s.exec(text) ?? [];
  const field = COLUMNS.find((column) => column === name);
  return field && { row: row ? Number(row) : undefined, field, value: value.trim() };
}

function parseMapping(text: string): Mapping | undefined {
  const [, source, target = ''] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
  return source ? { source: source.trim(), target: target.trim() } : undefined;
}

function parseRows(text: string): number[] | undefined {
  const rows = text.split(',');
  return rows.every((row) => /^\d{1,7}$/.test(row)) ? rows.map(Number) : undefined;
}

export function parseCorrections(typed: TypedCorrections): Corrections {
  const errors: FieldIssue[] = [];
  function parseAll<Parsed>(
    field: 'fill' | 'column' | 'skip',
    parse: (text: string) => Parsed | undefined,
    example: string,
  ): Parsed[] {
    return (typed[field] ?? []).flatMap((text) => {
      const parsed = parse(text);
      if (parsed) return [parsed];
      const params = { value: text.slice(0, 60), example };
      const message = `"${params.value}" is not written like ${example}`;
      errors.push({ field, code: 'correction-unreadable', message, params });
      return [];
    });
  }
  const { sheet, decimalMark, dateOrder } = typed;
  const fills = parseAll('fill', parseFill, 'codeGroup=35 or 12:codeGroup=35');
  const mappings = parseAll('column', parseMapping, 'C=erpDbw');
  const skippedRows = parseAll('skip', parseRows, '12,14').flat();
  if (errors.length > 0) throw invalid(errors);
  return { fills, mappings, skippedRows, sheet, decimalMark, dateOrder };
}
