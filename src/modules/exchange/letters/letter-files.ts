import { buffer } from 'node:stream/consumers';
import type { DocumentFile } from '../../../platform/files/file';
import { filenameIn } from '../../../platform/pdf/imprint';
import { drawOnThread, PDF_TYPE } from '../../../platform/pdf/threads';
import { FORM_TYPE, headerFrom } from '../writing/form/header';
import { writeForm } from '../writing/form/write-form';
import { registerColumns } from '../writing/register-columns';
import type { Column } from '../writing/table';
import { CSV_TYPE, writeCsv } from '../writing/write-csv';
import { type Letter, type LetterItem, referencesOf } from './letter';
import type { LetterToDraw } from './letter-pdf';
import { FORM_CONTENTS, MAX_LISTED, quotedText, wordLetter } from './word-letter';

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

/** Only the listed requests go to the thread, since copying a whole batch would hold up other calls. */
function letterPdf(letter: Letter, enclosures: DocumentFile[]): Promise<Buffer> {
  const { items, ...heading } = letter;
  return drawOnThread<LetterToDraw>('modules/exchange/letters/letter-pdf', {
    ...heading,
    listed: items.slice(0, MAX_LISTED),
    unlisted: Math.max(0, items.length - MAX_LISTED),
    references: referencesOf(letter, ' … '),
    // An operator's user never signs for the Administration.
    officers: [
      ...new Set(
        items.flatMap(({ event: { actor } }) => (actor && !actor.operator ? actor.name : [])),
      ),
    ],
    worded: { fr: wordLetter(letter, 'fr'), es: wordLetter(letter, 'es') },
    enclosures,
  });
}

/** The letter as a PDF, then what goes with it. */
export async function letterFiles(letter: Letter): Promise<[DocumentFile, ...DocumentFile[]]> {
  const enclosures = [letterForm(letter), await letterTable(letter)].filter(
    (file) => file !== undefined,
  );
  const body = await letterPdf(letter, enclosures);
  return [{ filename: nameOf(letter, 'pdf'), type: PDF_TYPE, body }, ...enclosures];
}
