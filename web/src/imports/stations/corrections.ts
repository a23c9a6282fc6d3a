import type { Schemas } from '../../api/client';
import type { Fields } from '../upload/send-file';

export type Preview = Schemas['ImportDto'];
export type Row = Schemas['ImportRowDto'];

/** What was read from a file of stations, whether it is to be lodged or listed. */
export type Reading = Pick<Preview, 'sheet' | 'sheets' | 'columns' | 'counts' | 'rows' | 'leftOut'>;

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
  onlyNeedingCoordination?: boolean;
  /** The batch's, if the user has changed it. */
  name?: string;
}

export interface CorrectionProps {
  preview: Reading;
  corrections: Corrections;
  onChange: (changes: Partial<Corrections>) => void;
}

const ROWS_A_FIELD = 1000;

export const NO_CORRECTIONS: Corrections = { fills: {}, columns: {}, skip: [] };

/** Rows are listed many to a field, or those of a large file would not fit in the form. */
function rowLists(rows: string[]): string[] {
  return Array.from({ length: Math.ceil(rows.length / ROWS_A_FIELD) }, (_, index) =>
    rows.slice(index * ROWS_A_FIELD, (index + 1) * ROWS_A_FIELD).join(),
  );
}

/** The fields of a preview. */
export function fieldsOf({ fills, columns, skip, name, ...rest }: Corrections): Fields {
  const pairs = (record: Record<string, string>): string[] =>
    Object.entries(record).map((pair) => pair.join('='));
  return { ...rest, fill: pairs(fills), column: pairs(columns), skip: rowLists(skip) };
}

/** Names the rows that `preview` left out, so that a commit takes the rows on show and no others. */
export function sameRowsAs({ leftOut = [] }: Preview, { skip }: Corrections): Fields {
  return {
    skip: rowLists([...skip, ...leftOut.map(({ row }) => String(row))]),
    onlyNeedingCoordination: false,
    screeningSeconds: 0,
  };
}

export function valueOf(row: Row, field: string): string | number | null | undefined {
  return field === 'operator' || field === 'reference' ? row[field] : row.station[field];
}

/** For each field, how many rows cannot do without a value that the file does not give. */
export function gapsOf({ rows }: Reading): Map<string, number> {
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
  return batchId ? `/batches/${batchId}` : `/drafts?submissionId=${submissionId}`;
}
