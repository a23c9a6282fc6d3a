import { EXTRA_BYTE, fieldOf, HEADER, LINE_LENGTH, RECORD } from '../../form/layout';
import { MAX_ROWS } from '../limits';
import type { Note } from '../reading';
import { REFUSE } from '../refusals';

export interface FormRecord {
  /** Its line where the file has lines, else its rank among the records. */
  row: number;
  line: string;
  /** Set when its fields are not where the form puts them. */
  fault?: Note;
}

export interface FormFile {
  /** The header's letter for what the file holds, if it has one. */
  contents: string;
  records: FormRecord[];
  warnings: Note[];
}

const POSITION = /^[ \d]{2}\d[EW][ \d]{5}\d[NS][ \d]{4}$/i;
const HEADER_END = /^[ \d]{5}\d[ \d]{8}/;

/** Where a whole record can end once its trailing spaces are gone. */
const ENDINGS: number[] = [RECORD.status[1], RECORD.requestDate[1], RECORD.endDate[1]];
const SHORTEST_REFERENCE_END = 215;

/** A line that is longer by no more than this is one record with characters too many. */
const SLACK = 20;

const MISALIGNED: Note = {
  code: 'record-misaligned',
  message: `The fields are not in their positions: a character is missing or extra. A record has ${LINE_LENGTH} characters.`,
};

function positionOf(line: string): string {
  return line.slice(RECORD.longitude[0] - 1, RECORD.latitude[1]);
}

function isRecord(line: string): boolean {
  return POSITION.test(positionOf(line));
}

function isHeader(line: string): boolean {
  const end = line.slice(HEADER.recordCount[0] - 1).padEnd(14);
  return /^[ \d]\d/.test(line) && HEADER_END.test(end);
}

/** One lost character shifts a value into its neighbour, so the fields of known shape are tested. */
function isAligned(line: string): boolean {
  const fits = (field: keyof typeof RECORD, shape: RegExp): boolean =>
    shape.test(fieldOf(line, RECORD[field]));
  return (
    line.trimEnd().length <= LINE_LENGTH &&
    (isRecord(line) || positionOf(line).trim() === '') &&
    fits('powerReference', /^\D?$/) &&
    fits('polarisation', /^\D*$/) &&
    fits('horizontalPattern', /^(\S{7})?$/) &&
    fits('receiveFrequencyUnit', /^[kmg]?$/i) &&
    fits('status', /^\D?$/) &&
    fits('requestDate', /^(\d{8})?$/)
  );
}

/** Officially nothing separates records; in practice a line break often does. */
function* piecesOf(text: string): Iterable<{ lineNumber: number; line: string; isAlone: boolean }> {
  let lineNumber = 1;
  let counted = 0;
  for (const { 0: whole, index } of text.matchAll(/[^\n]+/g)) {
    for (; counted < index; counted++) if (text[counted] === '\n') lineNumber++;
    const { length } = whole.trimEnd();
    const isAlone = length <= LINE_LENGTH + SLACK;
    for (let at = 0; at < length; at += isAlone ? length : LINE_LENGTH) {
      const line = isAlone ? whole : whole.slice(at, at + LINE_LENGTH);
      if (line.trim()) yield { lineNumber, line, isAlone };
    }
  }
}

/** The text with its positions counted in characters, then in bytes of UTF-8 as some programs pad. */
function layoutsOf(text: string): string[] {
  const inBytes = text.replace(/[^\0-\x7f]/gu, (character) =>
    character.padEnd(Buffer.byteLength(character), EXTRA_BYTE),
  );
  return inBytes.length === text.length ? [text] : [text.normalize('NFC'), inBytes];
}

export function isForm(text: string): boolean {
  return layoutsOf(text.slice(0, 20 * LINE_LENGTH)).some(startsLikeForm);
}

function startsLikeForm(text: string): boolean {
  const [first, second] = piecesOf(text);
  if (!first) return false;
  const signs = [isHeader(first.line), isRecord(first.line), isRecord(second?.line ?? '')];
  const mayBeCsv = /[;\t]/.test(first.line.slice(0, RECORD.serviceDate[1]));
  return signs.filter(Boolean).length >= (mayBeCsv ? 2 : 1);
}

function isCutShort(records: FormRecord[]): boolean {
  const { length } = records.at(-1)?.line ?? '';
  if (length >= SHORTEST_REFERENCE_END || ENDINGS.includes(length)) return false;
  // Characters too many in an earlier record spill into a last piece that is no record at all.
  return !records.slice(0, -1).some(({ line, fault }) => fault || line.length < RECORD.status[1]);
}

function headerWarnings(header: string | undefined, found: number): Note[] {
  if (header === undefined) return [{ code: 'form-no-header', message: 'The file has no header.' }];
  const announced = Number(fieldOf(header, HEADER.recordCount)) || 0;
  if (announced === found) return [];
  const message = `The header announces ${announced} records and the file has ${found}: check that it is whole.`;
  return [{ code: 'form-count-differs', message, params: { announced, found } }];
}

function cutRecords(text: string): { header?: string; records: FormRecord[] } {
  let header: string | undefined;
  const records: FormRecord[] = [];
  let hasLines = true;
  for (const { lineNumber, line, isAlone } of piecesOf(text)) {
    const isFirst = header === undefined && records.length === 0;
    if (isFirst && (isHeader(line) || !/\d[EW][ \d]{6}[NS]/i.test(line))) {
      header = line;
      continue;
    }
    hasLines &&= isAlone;
    const row = hasLines ? lineNumber : (records.at(-1)?.row ?? 0) + 1;
    records.push({ row, line, fault: isAligned(line) ? undefined : MISALIGNED });
    if (records.length > MAX_ROWS) break;
  }
  return { header, records };
}

export function splitRecords(text: string): FormFile {
  const faults = ({ records }: { records: FormRecord[] }): number =>
    records.filter(({ fault }) => fault).length;
  const { header, records } = layoutsOf(text)
    .map(cutRecords)
    .reduce((best, next) => (faults(next) < faults(best) ? next : best));
  if (records.length > MAX_ROWS) throw REFUSE.tooManyRows();
  const last = records.at(-1);
  if (!last) throw REFUSE.noRows();
  if (!text.endsWith('\n') && isCutShort(records)) throw REFUSE.truncated(last.row);
  const contents = fieldOf(header ?? '', HEADER.contents).toUpperCase();
  return { contents, records, warnings: headerWarnings(header, records.length) };
}
