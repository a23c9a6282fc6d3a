import { Problem } from '../../../problems/problem';
import { REFUSE } from '../refusals';
import { Archive } from './archive';
import { readOds } from './ods/read-ods';
import type { Sheet } from './sheet';
import { readXlsx } from './xlsx/read-xlsx';

export function readWorkbook(zip: Buffer): { format: Archive['format']; sheets: Sheet[] } {
  try {
    const archive = new Archive(zip);
    const { format } = archive;
    return { format, sheets: format === 'ods' ? readOds(archive) : readXlsx(archive) };
  } catch (error) {
    // An offset past the end, a broken deflate stream and malformed XML all mean the same.
    throw error instanceof Problem ? error : REFUSE.damaged();
  }
}
