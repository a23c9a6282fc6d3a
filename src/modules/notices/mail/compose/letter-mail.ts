import type { DocumentFile } from '../../../../platform/files/file';
import { ANNEX_LINES } from '../../../../platform/wording/characteristics';
import { plainText } from '../../../../platform/wording/phrase';
import {
  type OfficialLanguage,
  onOneLine,
  paperLabel,
  WORDS,
} from '../../../../platform/wording/words';
import type { Letter } from '../../../exchange/letters/letter';
import { letterFiles } from '../../../exchange/letters/letter-files';
import { FORM_CONTENTS, wordLetter } from '../../../exchange/letters/word-letter';
import type { Dossier } from '../../../requests/history/dossier';
import type { Notice } from '../../notice';
import { requestPath, tell } from '../../wording/tell';
import type { Block, MailContent, Part } from '../layout/blocks';
import type { Reader } from './reader';
import { button, nextStep, notShown, subjectOf, tellingBlocks } from './shared-blocks';
import type { Coverage } from './shortlist';

export interface EnclosedLetter {
  letter: Letter;
  pdf: DocumentFile;
}

function letterBlocks(
  letter: Letter,
  language: OfficialLanguage,
  leftOut: number,
  withFiles: boolean,
): Block[] {
  const { subject, salutation, paragraphs, items, closing } = wordLetter(
    letter,
    language,
    letter.items.length + leftOut,
  );
  const paragraph = (text: string): Block => ({ type: 'paragraph', text });
  return [
    { type: 'heading', text: subject },
    ...[salutation, ...paragraphs].map(paragraph),
    { type: 'list', items: items.map((title) => ({ title })) },
    ...notShown(leftOut, language),
    ...(withFiles && FORM_CONTENTS[letter.type]
      ? [paragraph(WORDS[language].letters.enclosure)]
      : []),
    paragraph(closing),
    paragraph(letter.imprint.administrations[letter.sender].name),
  ];
}

function opening(dossiers: Dossier[], reader: Reader, language = reader.language): Block[] {
  const { reference, batchId } = dossiers[0]!.particulars;
  if (dossiers.length === 1) return button(reader, requestPath(reference), 'openRequest', language);
  const oneBatch = batchId && dossiers.every(({ particulars }) => particulars.batchId === batchId);
  return button(reader, oneBatch ? `/batches/${batchId}` : '/', 'open', language);
}

/** Annex 3 has these sent with the request. The labels are in both languages already. */
function characteristics({ particulars: { station } }: Dossier, language: OfficialLanguage): Part {
  const rows = ANNEX_LINES.map(({ letter, label, valueOf }): [string, string] => [
    `${letter}) ${onOneLine(label)}:`,
    plainText(valueOf(station)),
  ]);
  const title: Block = { type: 'subheading', text: onOneLine(paperLabel('characteristics')) };
  return { language, blocks: [title, { type: 'facts', rows }] };
}

/** English is no language of the agreement, so its readers get the gist ahead of the letter. */
function gist(first: Notice, dossiers: Dossier[], total: number, reader: Reader): Part {
  const { title, text } = tell(first, 'en');
  const summary =
    total === 1 ? `${text} ${nextStep(first, reader)}` : `This concerns ${total} requests.`;
  const blocks: Block[] = [
    { type: 'heading', text: title },
    ...tellingBlocks({
      text: `${summary.trim()} The formal letter follows in French and Spanish.`,
    }),
    ...opening(dossiers, reader),
  ];
  return { language: 'en', blocks };
}

/** In both languages of the agreement, the reader's first. A side with no account gets the files too. */
export async function letterMail(
  letters: Letter[],
  { loaded, total, coverage }: { loaded: number; total: number; coverage: Coverage },
  notices: Notice[],
  reader: Reader,
): Promise<{ content: MailContent; letters: EnclosedLetter[] } | undefined> {
  const last = letters.at(-1);
  if (!last) return undefined;

  const dossiers = [...new Set(notices.map(({ dossier }) => dossier!))];
  const frenchFirst = reader.language === 'en' ? reader.side === 'FR' : reader.language === 'fr';
  const languages = frenchFirst ? (['fr', 'es'] as const) : (['es', 'fr'] as const);
  const parts = languages.map((language): Part => {
    const blocks = letters.flatMap((letter) =>
      letterBlocks(letter, language, letter === last ? total - loaded : 0, reader.absent),
    );
    return { language, blocks: [...blocks, ...opening(dossiers, reader, language)] };
  });
  if (last.type === 'lodged' && total === 1)
    parts.push(characteristics(dossiers[0]!, languages[0]));
  if (reader.language === 'en') parts.unshift(gist(notices[0]!, dossiers, total, reader));

  const title = languages
    .map((language) => wordLetter({ ...last, items: [] }, language, total).subject)
    .join(' / ');
  const subject = subjectOf(title, dossiers[0], coverage, reader.language);
  const files = reader.absent ? await Promise.all(letters.map(letterFiles)) : [];
  return {
    content: { subject, parts, enclosures: files.flat() },
    letters: files.map(([pdf], index) => ({ letter: letters[index]!, pdf })),
  };
}
