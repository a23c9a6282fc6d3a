import { type Phrase, sideBySide } from '../../../platform/wording/phrase';
import { inBoth, type OfficialLanguage, paperLabel, WORDS } from '../../../platform/wording/words';
import type { DocumentFile } from '../../../platform/files/file';
import { facing, sideOf } from '../../../platform/pdf/blocks';
import { officialPdf } from '../../../platform/pdf/frame';
import type { Cell, Paper } from '../../../platform/pdf/paper';
import { TEXT } from '../../../platform/pdf/styles';
import { writeDay } from '../../../domain/procedure/language';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import { FORM_TYPE } from '../writing/form/header';
import type { Letter, LetterItem } from './letter';
import { nameRequests } from './name-requests';
import { stationsAnnex } from './stations-annex';
import type { WordedLetter } from './word-letter';

export interface LetterToDraw extends Omit<Letter, 'items'> {
  listed: LetterItem[];
  /** How many more requests stand only in an enclosure. */
  unlisted: number;
  references: string;
  officers: string[];
  worded: Record<OfficialLanguage, WordedLetter>;
  enclosures: DocumentFile[];
}

function addresses(paper: Paper, letter: LetterToDraw): void {
  const address = (country: Country): Phrase => {
    const { name, email } = letter.imprint.administrations[country];
    return sideOf(name, country, email ? `, ${email}` : '');
  };
  const day = inBoth((language) => writeDay(letter.day, language));
  const [only, another] = letter.listed;
  const lines = [
    ['sender', address(letter.sender)],
    ['addressee', address(neighbourOf(letter.sender))],
    ['date', sideBySide(day)],
    ['reference', letter.references],
    ['yourReference', another ? null : only!.entry.neighbourReference],
  ] as const;
  paper.space(10);
  paper.tags.within('Table', () => {
    for (const [label, value] of lines) {
      if (!value) continue;
      const header: Cell = { runs: [[sideBySide(paperLabel(label)), TEXT.plain]], heads: 'Row' };
      paper.row([header, { runs: [[value, TEXT.strong]], share: 2.6 }], { padding: 1.5 });
    }
  });
}

function signature(paper: Paper, { imprint, sender, officers }: LetterToDraw): void {
  const { name } = imprint.administrations[sender];
  paper.space(6);
  paper.row([
    {
      runs: [
        [name, TEXT.lead],
        [officers.slice(0, 3).join(', '), TEXT.plain],
      ],
      align: 'right',
    },
  ]);
  paper.space(14);
}

/** French and Spanish side by side. The enclosures travel inside the PDF as well. */
export function draw(letter: LetterToDraw): Promise<Buffer> {
  const { worded, enclosures } = letter;
  const title = `${worded.fr.subject} / ${worded.es.subject} · ${letter.references}`;
  return officialPdf({ title, imprint: letter.imprint, issuer: letter.sender }, (paper) => {
    const write = (words: (language: OfficialLanguage) => string): void =>
      facing(paper, inBoth(words), TEXT.prose, { padding: 4 });
    addresses(paper, letter);
    paper.space(10);
    const subject = inBoth((language) => worded[language].subject);
    facing(paper, subject, TEXT.lead, { padding: 4, heading: 'H1' });
    write((language) => worded[language].salutation);
    worded.fr.paragraphs.forEach((_, at) => write((language) => worded[language].paragraphs[at]!));
    nameRequests(paper, letter.listed, letter.unlisted);
    if (enclosures.some(({ type }) => type === FORM_TYPE)) {
      write((language) => WORDS[language].letters.enclosure);
    }
    paper.keep(90);
    write((language) => worded[language].closing);
    signature(paper, letter);
    if (letter.type === 'lodged' || letter.type === 'reminder-sent') {
      stationsAnnex(
        paper,
        letter.listed.map(({ entry }) => entry),
      );
    }
    for (const { filename, type, body } of enclosures) {
      const dates = { creationDate: letter.imprint.now, modifiedDate: letter.imprint.now };
      const file = { name: filename, type: type.split(';')[0], relationship: 'Data', ...dates };
      paper.pdf.file(body, file);
    }
  });
}
