import { hash } from 'node:crypto';
import { foldText } from '../../../validation/fold-text';
import type { ReadColumn } from '../reading';

/** The same for two files that have the same headers in the same columns. */
export function headersKey(columns: Pick<ReadColumn, 'letter' | 'header'>[]): string {
  const named = columns.filter(({ header }) => header);
  return hash(
    'sha256',
    JSON.stringify(named.map(({ letter, header }) => [letter, foldText(header)])),
  );
}
