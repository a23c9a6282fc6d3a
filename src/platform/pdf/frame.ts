import { COUNTRIES, type Country } from '../../domain/procedure/parties';
import { type Seal, secondsLeft } from '../seal/seal';
import { LANGUAGE_OF } from '../wording/phrase';
import { type Bilingual, inBoth, onOneLine, paperLabel, WORDS } from '../wording/words';
import type { Imprint } from './imprint';
import { facing } from './blocks';
import { MARGINS, Paper } from './paper';
import { closeSealed } from './signature';
import { COLOUR, TEXT, TONES } from './styles';

export interface Frame {
  /** The document's title, also at the foot of each page. */
  title: string;
  imprint: Imprint;
  /** The side whose paper it is. Without one, it is the register's, and names both. */
  issuer?: Country;
  /** Written across each page. */
  watermark?: string;
}

const COUNTRY_HEADS = { FR: WORDS.fr.papers.FR, ES: WORDS.es.papers.ES };

function wordSeal(seal: Seal | undefined): Bilingual {
  if (!seal) return paperLabel('unsealed');
  return inBoth((language) => `${WORDS[language].papers.sealed} ${seal.holder}`);
}

function masthead(paper: Paper, { imprint, issuer }: Frame, seal: Seal | undefined): void {
  const { administrations, sandbox } = imprint;
  paper.row(
    (issuer ? [issuer] : COUNTRIES).map((side) => ({
      runs: [
        [[[COUNTRY_HEADS[side].toUpperCase(), LANGUAGE_OF[side]]], TEXT.note],
        [[[administrations[side].name, LANGUAGE_OF[side]]], TEXT.lead],
      ],
    })),
  );
  facing(paper, paperLabel('agreement'), TEXT.note, { padding: 3 });
  facing(paper, wordSeal(seal), TEXT.note, { padding: 0 });
  paper.space(4);
  paper.rule(1.6, COLOUR.navy);
  if (!sandbox) return;
  paper.space(6);
  facing(
    paper,
    paperLabel('sandbox'),
    { ...TEXT.strong, size: 7.5, colour: TONES.warning.line },
    { tone: 'warning', padding: 4 },
  );
}

function footer(paper: Paper, title: string, pageNumber: string): void {
  const { pdf } = paper;
  // Text below the bottom margin would otherwise start a new page.
  pdf.page.margins = { ...MARGINS, bottom: 0 };
  pdf.y = pdf.page.height - MARGINS.bottom + 14;
  paper.rule(0.4, COLOUR.rule);
  paper.row(
    [
      { runs: [[title, TEXT.note]], share: 9 },
      { runs: [[pageNumber, TEXT.note]], align: 'right' },
    ],
    { padding: 4 },
  );
}

function stamp(paper: Paper, text: string): void {
  const { width, height } = paper.pdf.page;
  const pdf = paper.use({ ...TEXT.heading, size: 52, colour: TONES.negative.line }).save();
  pdf.rotate(-40, { origin: [width / 2, height / 2] }).fillOpacity(0.1);
  pdf.text(text, (width - pdf.widthOfString(text)) / 2, height / 2 - 30, { lineBreak: false });
  pdf.restore();
}

/**
 * An official paper: its letterhead and the agreement at the top, numbered pages, and the seal. Once
 * that has expired, papers come unsealed, since holding back a letter would move a legal date.
 */
export function officialPdf(frame: Frame, fill: (paper: Paper) => void): Promise<Buffer> {
  const { imprint, issuer = 'FR' } = frame;
  const at = new Date();
  const seal = imprint.seal && secondsLeft(imprint.seal, at) >= 0 ? imprint.seal : undefined;
  const title = imprint.sandbox ? `${frame.title} · SANDBOX` : frame.title;
  const paper = new Paper(title, imprint.now, LANGUAGE_OF[issuer]);
  masthead(paper, frame, seal);
  fill(paper);
  const watermark = frame.watermark ?? (imprint.sandbox ? 'SANDBOX' : undefined);
  const { count } = paper.pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    paper.pdf.switchToPage(page);
    paper.tags.artifact(() => {
      footer(paper, title, `${page + 1} / ${count}`);
      if (watermark) stamp(paper, watermark);
    }, 'Pagination');
  }
  if (!seal) return paper.close();
  const reason = imprint.sandbox ? `SANDBOX · ${onOneLine(paperLabel('sandbox'))}` : title;
  return closeSealed(paper, { seal, at, reason });
}
