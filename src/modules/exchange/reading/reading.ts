import type { StationField } from '../../../domain/stations/characteristics';
import type { FieldIssue } from '../../../platform/problems/problem';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import type { Station } from '../../../domain/stations/station';
import type { Column } from './columns';

export const FORMATS = ['csv', 'xlsx', 'ods', 'form'] as const;
export type Format = (typeof FORMATS)[number];

export const DECIMAL_MARKS = ['comma', 'point'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** An error or a warning that is not yet tied to a field, or that concerns the whole file. */
export type Note = Omit<FieldIssue, 'field'>;

/** A value from the user. With a row it replaces what the file says; without, it fills every gap. */
export interface Fill<Field = Column> {
  row?: number;
  field: Field;
  value: string;
}

/** `source` is a column's letter or header. `target` is any header we know, or empty to ignore it. */
export interface Mapping {
  source: string;
  target: string;
}

/** What the user adds to a file, or settles about it. */
export interface Corrections {
  fills?: Fill[];
  mappings?: Mapping[];
  /** The mappings made for earlier files, by the `headersKey` of each. */
  remembered?: Record<string, Mapping[]>;
  skippedRows?: number[];
  sheet?: string;
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
}

interface ToLodge {
  /** The first day on which silence could clear a station, for the warning about early dates. */
  deemedPositiveFrom: Day;
}

interface ToList {
  /** The rows are the existing stations of this country. */
  listOf: Country;
}

export type ReadOptions = Corrections & (ToLodge | ToList);

/** What was read, valid or not. A value that could not be understood stays as its text. */
export type ReadStation = Partial<Record<StationField, string | number | null>>;

export interface ReadRow {
  /** The number that the user sees in their own program. */
  row: number;
  /** A whole, normalised `Station` when the row has no errors. */
  station: ReadStation;
  operator?: string;
  /** The sender's own reference. */
  reference?: string;
  errors: FieldIssue[];
  warnings: FieldIssue[];
}

export interface ReadColumn {
  letter: string;
  header: string;
  /** Null for a column that is not read. */
  field: string | null;
  unit: string | null;
  /** Set where the column holds the minutes, seconds, hemisphere or unit of its field. */
  part: string | null;
  /** What the user said that it holds, for this file or an earlier one; empty to leave it out. */
  chosen: string | null;
  /** It is not read, and looks like a part of a value that is. */
  inDoubt: boolean;
  /** The column's first value, to help the user to map it. */
  sample: string;
}

export interface Reading {
  format: Format;
  /** The sheet that was read, and all those of the workbook. */
  sheet: string | null;
  sheets: string[];
  columns: ReadColumn[];
  /** About the file as a whole. */
  warnings: Note[];
  rows: ReadRow[];
}

export type OnProgress = (done: number, total: number) => void;

/** The station of a row that has no errors. */
export function stationOf({ station, errors }: ReadRow): Station | undefined {
  return errors.length === 0 ? (station as Station) : undefined;
}
