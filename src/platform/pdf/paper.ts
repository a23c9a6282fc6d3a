import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { cleanText } from '../validation/clean-text';
import { selectFont } from './fonts';
import { COLOUR, type TextStyle, type Tone, TONES } from './styles';

export const MARGINS = { top: 44, bottom: 58, left: 50, right: 50 };
const GUTTER = 7;
const LINE_GAP = 1.2;

export type Run = [text: string, style: TextStyle];

/** Runs stand one under the other. */
export interface Cell {
  runs: Run[];
  /** Its part of the row's width, against the others'. */
  share?: number;
  align?: 'left' | 'center' | 'right';
}

export interface RowLook {
  padding?: number;
  /** A line under the row. */
  rule?: boolean;
  tone?: Tone;
  /** Draws what must stand above the row if it begins a page. */
  header?: () => void;
}

/** Ticks, boxes, stars and arrowheads, which the serif font lacks and the sans-serif one has. */
const DINGBAT = /[⁃★☐-☒✓-✘❖➢➤]/;

/** Texts that were stored by an earlier release may still hold Word's own characters. */
function drawable(text: string): string {
  return cleanText(text).replaceAll('\t', '    ');
}

/**
 * Blank lines in a row would push the rest of a text pages away. A word wider than the page is given
 * places to break, since pdfkit's own search for them takes seconds on a few thousand letters.
 */
function printable(text: string): string {
  return drawable(text)
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/[^ \n]{100,}/gu, (word) => word.replace(/.{20}/gu, '$&\u200b'));
}

/** An A4 document, filled from the top down. */
export class Paper {
  readonly pdf: PDFKit.PDFDocument;

  constructor(title: string, madeAt: Date) {
    const info = { Title: title, Creator: 'Bidasoa', CreationDate: madeAt };
    const options = { size: 'A4', margins: MARGINS, lang: 'fr', displayTitle: true, info };
    // With no first font, pdfkit does not load Helvetica, which no paper uses.
    this.pdf = new PDFDocument({ ...options, bufferPages: true, font: '' });
  }

  get width(): number {
    return this.pdf.page.width - MARGINS.left - MARGINS.right;
  }

  /** A tick has a meaning that no other sign keeps, so its text takes a font that can draw it. */
  use({ font, size, colour }: TextStyle, text = ''): PDFKit.PDFDocument {
    const face = DINGBAT.test(text) ? font.replace(/Serif|SansMono/, 'Sans') : font;
    return selectFont(this.pdf, face).fontSize(size).fillColor(colour);
  }

  /** What the widest of these texts needs to stand on one line. */
  widthFor(texts: string[], style: TextStyle): number {
    // With no room to spare, rounding can still break the line.
    return Math.max(...texts.map((text) => this.use(style, text).widthOfString(text))) + 1;
  }

  /** What is left of the page's width for the cells of a row, between their gutters. */
  roomFor(cells: number): number {
    return this.width - 2 * GUTTER * (cells - 1);
  }

  space(points: number): void {
    this.pdf.y += points;
  }

  newPage(layout: 'portrait' | 'landscape'): void {
    this.pdf.addPage({ size: 'A4', margins: MARGINS, layout });
  }

  /** Turns the page unless `height` still fits on it, and says whether it did. */
  keep(height: number): boolean {
    const turn = this.pdf.y + height >= this.pdf.page.maxY();
    if (turn) this.newPage(this.pdf.page.layout as 'portrait' | 'landscape');
    return turn;
  }

  /** Cells side by side, never split between pages: text of any length belongs in `flow`. */
  row(cells: Cell[], { padding = 2, rule, tone, header }: RowLook = {}): void {
    const inset = tone ? 10 : 0;
    const widths = this.widthsOf(cells, inset);
    const height =
      Math.max(...cells.map((cell, at) => this.heightOf(cell, widths[at]!))) + 2 * padding;
    if (this.keep(height)) header?.();
    const top = this.pdf.y;
    if (tone) {
      const { fill, line } = TONES[tone];
      this.pdf.rect(MARGINS.left, top, this.width, height).lineWidth(0.8).fillAndStroke(fill, line);
    }
    let left = MARGINS.left + inset;
    cells.forEach(({ runs, align }, at) => {
      const width = widths[at]!;
      this.pdf.y = top + padding;
      for (const [text, style] of runs) {
        this.use(style, text).text(drawable(text), left, this.pdf.y, {
          width,
          align,
          lineGap: LINE_GAP,
        });
      }
      left += width + 2 * GUTTER;
    });
    this.pdf.y = top + height;
    if (rule) this.rule(0.4, COLOUR.rule);
  }

  /** Text across the page, running on to the next ones. */
  flow(text: string, style: TextStyle, indent = 0): void {
    const options = { width: this.width - 2 * indent, lineGap: LINE_GAP };
    this.use(style, text).text(printable(text), MARGINS.left + indent, this.pdf.y, options);
  }

  rule(thickness: number, colour: string): void {
    const { y } = this.pdf;
    this.pdf
      .moveTo(MARGINS.left, y)
      .lineTo(MARGINS.left + this.width, y)
      .lineWidth(thickness)
      .stroke(colour);
  }

  close(): Promise<Buffer> {
    this.pdf.end();
    return buffer(this.pdf);
  }

  private widthsOf(cells: Cell[], inset: number): number[] {
    const shares = cells.map(({ share = 1 }) => share);
    const unit = (this.roomFor(cells.length) - 2 * inset) / shares.reduce((a, b) => a + b);
    return shares.map((share) => share * unit);
  }

  private heightOf({ runs }: Cell, width: number): number {
    return runs.reduce(
      (sum, [text, style]) =>
        sum + this.use(style, text).heightOfString(drawable(text), { width, lineGap: LINE_GAP }),
      0,
    );
  }
}
