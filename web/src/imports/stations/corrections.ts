import type { Schemas } from '../../api/client';
import type { Fields } from '../upload/send-file';

export type Preview = Schemas['ImportDto'];
export type Row = Schemas['ImportRowDto'];

/** All that the user has said about the file. */
export interface Corrections {
  /** By `codeGroup` for every row that lacks it, by `12:codeGroup` for one. */
  fills: Record<string, string>;
  /** By the column's letter. An empty target leaves the column out. */
  columns: Record<string, string>;
  skip: string[];
  sheet?: string;
  decimalMark?: string;
  dateOrder?: string;
  onBehalfOf?: string;
  occurredOn?: string;
  screeningSeconds?: number;
}

export interface CorrectionProps {
  preview: Preview;
  corrections: Corrections;
  onChange: (changes: Partial<Corrections>) => void;
}

export const NO_CORRECTIONS: Corrections = { fills: {}, columns: {}, skip: [] };

export function fieldsOf({ fills, columns, ...rest }: Corrections): Fields {
  const pairs = (record: Record<string, string>): string[] =>
    Object.entries(record).map((pair) => pair.join('='));
  return { ...rest, fill: pairs(fills), column: pairs(columns) };
}

export function valueOf(row: Row, field: string): string | number | null | undefined {
  return field === 'operator' || field === 'reference' ? row[field] : row.station[field];
}

/** For each field, how many rows cannot do without a value that the file does not give. */
export function gapsOf({ rows }: Preview): Map<string, number> {
  const gaps = new Map<string, number>();
  for (const row of rows) {
    for (const { field } of row.errors) {
      if (field !== 'row' && valueOf(row, field) == null)
        gaps.set(field, (gaps.get(field) ?? 0) + 1);
    }
  }
  return gaps;
}

/** The page of what a file became. */
export function addressOf({ batchId, submissionId }: Preview): string {
  return batchId ? `/requests?batch=${batchId}` : `/drafts?submissionId=${submissionId}`;
}
