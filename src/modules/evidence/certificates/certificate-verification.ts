import { encode } from 'uqr';
import { sideBySide } from '../../../platform/wording/phrase';
import { type Bilingual, paperLabel } from '../../../platform/wording/words';
import { facing, heading } from '../../../platform/pdf/blocks';
import { MARGINS, type Paper, type Run } from '../../../platform/pdf/paper';
import { COLOUR, TEXT } from '../../../platform/pdf/styles';
import type { RecordedEvent } from '../../requests/history/recorded-event';

const QR_SIZE = 62;
const TEXT_SHARE = 6;

function drawQrCode({ pdf }: Paper, text: string, left: number, top: number): void {
  const { data, size } = encode(text, { border: 0 });
  pdf
    .save()
    .translate(left, top)
    .scale(QR_SIZE / size);
  data.forEach((row, y) => {
    // Dark squares that touch are drawn as one bar.
    const bars = row.map(Number).join('').matchAll(/1+/g);
    for (const { index, 0: bar } of bars) pdf.rect(index, y, bar.length, 1);
  });
  pdf.fill(COLOUR.ink).restore();
}

function linkedQrCode(paper: Paper, url: string, left: number, top: number): void {
  const { tags, language } = paper;
  const alt = paperLabel('qrCode')[language];
  const draw = (): void => tags.content(() => drawQrCode(paper, url, left, top));
  tags.within('Link', () => {
    tags.within('Figure', draw, { alt, bbox: [left, top, left + QR_SIZE, top + QR_SIZE] });
    tags.annotate([left, top, QR_SIZE, QR_SIZE], {
      Subtype: 'Link',
      A: { S: 'URI', URI: new String(url) },
      Contents: new String(paperLabel('verificationAddress')[language]),
    });
  });
}

/** What ties the paper to the register: the history's digest, and where to ask if it still stands. */
export function verification(
  paper: Paper,
  issued: Bilingual,
  url: string,
  head: RecordedEvent,
): void {
  paper.keep(QR_SIZE + 68);
  heading(paper, paperLabel('verification'));
  facing(paper, issued, TEXT.note);
  const top = paper.pdf.y + 3;
  paper.tags.within('P', () => linkedQrCode(paper, url, MARGINS.left + paper.width - QR_SIZE, top));
  const lines: Run[][] = [
    [
      [sideBySide(paperLabel('verificationAddress')), TEXT.note],
      [url, { ...TEXT.code, size: 7 }],
    ],
    [
      [sideBySide(paperLabel('digest'), '', ` (SHA-256, 1–${head.sequence})`), TEXT.note],
      [head.digest, TEXT.code],
    ],
  ];
  for (const runs of lines) paper.row([{ runs, share: TEXT_SHARE }, { runs: [] }], { padding: 5 });
  paper.pdf.y = Math.max(paper.pdf.y, top + QR_SIZE);
}
