import { encode } from 'uqr';
import { type Bilingual, onOneLine, paperLabel } from '../../../platform/wording/words';
import { facing, heading } from '../../../platform/pdf/blocks';
import { MARGINS, type Paper, type Run } from '../../../platform/pdf/paper';
import { COLOUR, TEXT } from '../../../platform/pdf/styles';
import type { RecordedEvent } from '../../requests/history/recorded-event';

const QR_SIZE = 62;
const TEXT_SHARE = 6;

function drawQrCode({ pdf }: Paper, text: string, left: number, top: number): void {
  const { data, size } = encode(text, { border: 0 });
  const unit = QR_SIZE / size;
  data.forEach((row, y) =>
    row.forEach((dark, x) => dark && pdf.rect(left + x * unit, top + y * unit, unit, unit)),
  );
  pdf.fill(COLOUR.ink).link(left, top, QR_SIZE, QR_SIZE, text);
}

/** What ties the paper to the register: the history's digest, and where to ask if it still stands. */
export function certificateSeal(
  paper: Paper,
  issued: Bilingual,
  url: string,
  head: RecordedEvent,
): void {
  paper.keep(QR_SIZE + 68);
  heading(paper, paperLabel('verification'));
  facing(paper, issued, TEXT.note);
  const top = paper.pdf.y + 3;
  drawQrCode(paper, url, MARGINS.left + paper.width - QR_SIZE, top);
  const lines: Run[][] = [
    [
      [onOneLine(paperLabel('verificationAddress')), TEXT.note],
      [url, { ...TEXT.code, size: 7 }],
    ],
    [
      [`${onOneLine(paperLabel('digest'))} (SHA-256, 1–${head.sequence})`, TEXT.note],
      [head.digest, TEXT.code],
    ],
  ];
  for (const runs of lines) paper.row([{ runs, share: TEXT_SHARE }, { runs: [] }], { padding: 5 });
  paper.pdf.y = Math.max(paper.pdf.y, top + QR_SIZE);
}
