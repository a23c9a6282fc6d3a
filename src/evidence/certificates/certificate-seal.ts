import { encode } from 'uqr';
import type { Bilingual } from '../../documents/bilingual';
import { facingCells, heading } from '../../documents/pdf/blocks';
import { MARGINS, type Paper } from '../../documents/pdf/paper';
import { COLOUR, TEXT } from '../../documents/pdf/styles';
import type { RecordedEvent } from '../../requests/history/recorded-event';

const QR_SIZE = 66;
const QR_SHARE = 0.32;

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
  paper.keep(QR_SIZE + 50);
  heading(paper, { fr: 'Vérification', es: 'Verificación' });
  const top = paper.pdf.y + 3;
  drawQrCode(paper, url, MARGINS.left + paper.width - QR_SIZE, top);
  const beside = { runs: [], share: QR_SHARE };
  paper.row([...facingCells([[issued, TEXT.note]]), beside]);
  const label = `Empreinte de l’historique / Huella del historial (SHA-256, 1–${head.sequence})`;
  paper.row([{ runs: [[url, { ...TEXT.code, size: 7 }]], share: 2 }, beside], { padding: 1 });
  paper.row([
    {
      runs: [
        [label, TEXT.note],
        [head.digest, TEXT.code],
      ],
      share: 2,
    },
    beside,
  ]);
}
