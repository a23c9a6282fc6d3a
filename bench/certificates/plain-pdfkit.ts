import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Copy } from '../../src/modules/evidence/certificates/certificate-file';
import { draw } from '../../src/modules/evidence/certificates/certificate-pdf';
import { Paper } from '../../src/platform/pdf/paper';

const FONTS = dirname(require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));

// In this process alone, a font is given to pdfkit as its manual does: by the name of its file.
Paper.prototype.use = function (this: Paper, { font, size, colour }) {
  return this.pdf
    .font(join(FONTS, `DejaVu${font}.ttf`))
    .fontSize(size)
    .fillColor(colour);
};

/** The same pages, one after another on one thread, with no database, HTTP or ZIP. */
export async function drawWithPlainPdfkit(copies: Copy[]): Promise<void> {
  for (const copy of copies) {
    await draw(copy);
    // Without a turn of the event loop, fetch would not learn that an idle connection has closed.
    await setImmediate();
  }
}
