import type { Entry } from '../entry';
import { type FormHeader, writeHeader } from './header';
import { writeRecord } from './record';

/** A whole file in memory, for the few hundred requests of a letter. Nothing separates records. */
export function writeForm(header: FormHeader, entries: Entry[]): Buffer {
  const records = entries.map((entry) => writeRecord(entry, header).line);
  return Buffer.from(writeHeader(header, records.length) + records.join(''), 'ascii');
}
