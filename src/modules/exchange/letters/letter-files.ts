import { buffer } from 'node:stream/consumers';
import type { DocumentFile } from '../../../platform/files/file';
import { PDF_TYPE } from '../../../platform/pdf/frame';
import { filenameIn } from '../../../platform/pdf/imprint';
import { FORM_TYPE, headerFrom } from '../writing/form/header';
import { writeForm } from '../writing/form/write-form';
import { registerColumns } from '../writing/register-columns';
import type { Column } from '../writing/table';
import { CSV_TYPE, writeCsv } from '../writing/write-csv';
import type { Letter, LetterItem } from './letter';
import { letterPdf, referencesOf } from './letter-pdf';
import { FORM_CONTENTS, MAX_LISTED, quotedText } from './word-letter';

function nameOf(letter: Letter, extension: string): string {
  return filenameIn(letter.imprint, `${referencesOf(letter, '_')}-${letter.type}.${extension}`);
}

/** Undefined for an act that the form has no status letter for. */
export function letterForm(letter: Letter): DocumentFile | undefined {
  const contents = FORM_CONTENTS[letter.type];
  if (!contents) return undefined;
  const header = { ...headerFrom(letter.sender, contents, letter.imprint), day: letter.day };
  const body = writeForm(
    header,
    letter.items.map(({ entry }) => entry),
  );
  return { filename: nameOf(letter, 'txt'), type: FORM_TYPE, body };
}

/** Every request in full, when there are too many for the letter to list. */
async function letterTable(letter: Letter): Promise<DocumentFile | undefined> {
  if (letter.items.length <= MAX_LISTED) return undefined;
  const columns: Column<LetterItem>[] = [
    ...registerColumns('fields').map((column) => ({
      ...column,
      cellOf: ({ entry }: LetterItem) => column.cellOf(entry),
    })),
    {
      header: 'until',
      kind: 'day',
      width: 13,
      cellOf: ({ event: { data } }) => ('until' in data ? data.until : null),
    },
    { header: 'text', kind: 'text', width: 40, cellOf: quotedText },
  ];
  const body = await buffer(writeCsv(columns, [letter.items]));
  return { filename: nameOf(letter, 'csv'), type: CSV_TYPE, body };
}

/** The letter as a PDF, then what goes with it. */
export async function letterFiles(letter: Letter): Promise<[DocumentFile, ...DocumentFile[]]> {
  const enclosures = [letterForm(letter), await letterTable(letter)].filter(
    (file) => file !== undefined,
  );
  const body = await letterPdf(letter, enclosures);
  return [{ filename: nameOf(letter, 'pdf'), type: PDF_TYPE, body }, ...enclosures];
}
