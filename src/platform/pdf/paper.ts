import { buffer } from 'node:stream/consumers';
import { cleanText } from '../validation/clean-text';
import { type Passage, passagesOf, type Phrase, plainText } from '../wording/phrase';
import type { OfficialLanguage } from '../wording/words';
import { archivalDocument } from './archival';
import { inGlyphsOf, selectFont } from './fonts';
import { type Line, linesOf } from './lines';
import { COLOUR, type TextStyle, type Tone, TONES } from './styles';
import { type Attributes, type Tag, Tags } from './tags';

export const MARGINS = { top: 44, bottom: 58, left: 50, right: 50 };
const GUTTER = 7;
const LINE_GAP = 1.2;

export type Run = [text: Phrase, style: TextStyle];

/** Runs stand one under the other. A cell of a table has exactly one. */
export interface Cell {
  runs: Run[];
  /** Its part of the row's width, against the others'. */
  share?: number;
  align?: 'left' | 'right';
  /** In a table, what this cell is the header of. */
  heads?: Attributes['scope'];
}

export interface RowLook {
  padding?: number;
  /** A line under the row. */
  rule?: boolean;
  tone?: Tone;
  /** Draws what must stand above the row if it begins a page. */
  header?: () => void;
  /** The whole row is one heading of this level. */
  heading?: 'H1' | 'H2';
}

/** A run, broken into lines. */
interface Block {
  passages: Passage[];
  lines: Line[];
  /** It differs from the run's own where that cannot draw the text. */
  style: TextStyle;
  lineHeight: number;
}

interface Column extends Pick<Cell, 'align'> {
  left: number;
  width: number;
}

/** Ticks, boxes, stars and arrowheads, which the serif font lacks and the sans-serif one has. */
const DINGBAT = /[⁃★☐-☒✓-✘❖➢➤]/;

/** Texts that were stored by an earlier release may still hold Word's own characters. */
function drawable(text: string): string {
  return cleanText(text).replaceAll('\t', '    ').replace(/\r\n?/g, '\n');
}

/**
 * Blank lines in a row would push the rest of a text pages away. A word wider than the page is given
 * places to break, since pdfkit's own search for them takes seconds on a few thousand letters.
 */
function printable(text: string): string {
  return drawable(text)
    .split('\n')
    .map((line, at, { length }) => (at < length - 1 ? line.trimEnd() : line))
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/[^ \n]{100,}/gu, (word) => word.replace(/.{20}/gu, '$&\u200b'));
}

/** A tick has a meaning that no other sign keeps, so its text takes a font that can draw it. */
function styleFor(text: string, style: TextStyle): TextStyle {
  if (!DINGBAT.test(text)) return style;
  return { ...style, font: style.font.replace(/Serif|SansMono/, 'Sans') };
}

function heightOf(blocks: Block[]): number {
  return blocks.reduce((sum, { lines, lineHeight }) => sum + lines.length * lineHeight, 0);
}

/** A tagged A4 document, filled from the top down. */
export class Paper {
  readonly pdf: PDFKit.PDFDocument;
  readonly tags: Tags;

  constructor(
    title: string,
    madeAt: Date,
    readonly language: OfficialLanguage = 'fr',
  ) {
    const info = { Title: title, Creator: 'Bidasoa', CreationDate: madeAt };
    const options = { size: 'A4', margins: MARGINS, lang: language, info };
    // With no first font, pdfkit does not load Helvetica, which no paper uses.
    this.pdf = archivalDocument({ ...options, bufferPages: true, font: '' });
    this.tags = new Tags(this.pdf);
  }

  get width(): number {
    return this.pdf.page.width - MARGINS.left - MARGINS.right;
  }

  use({ font, size, colour }: TextStyle): PDFKit.PDFDocument {
    return selectFont(this.pdf, font).fontSize(size).fillColor(colour);
  }

  /** What the widest of these texts needs to stand on one line. */
  widthFor(texts: Phrase[], style: TextStyle): number {
    const pdf = this.use(style);
    // With no room to spare, rounding can still break the line.
    return Math.max(...texts.map((text) => pdf.widthOfString(plainText(text)))) + 1;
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

  /**
   * Cells side by side, never split between pages: text of any length belongs in `flow`. They are
   * the cells of the table or the items of the list that is open, and otherwise paragraphs.
   */
  row(cells: Cell[], { padding = 2, rule, tone, header, heading }: RowLook = {}): void {
    const { pdf, tags } = this;
    const columns = this.columnsOf(cells, tone ? 10 : 0);
    const blocks = cells.map(({ runs }, at) =>
      runs.map((run) => this.blockOf(run, columns[at]!.width, drawable)),
    );
    const height = Math.max(...blocks.map(heightOf)) + 2 * padding;
    if (this.keep(height) && header) tags.artifact(header, 'Pagination');
    const top = pdf.y;
    if (tone) {
      const { fill, line } = TONES[tone];
      tags.artifact(() =>
        pdf.rect(MARGINS.left, top, this.width, height).lineWidth(0.8).fillAndStroke(fill, line),
      );
    }
    const writeCells = (): void =>
      cells.forEach(({ heads }, at) => {
        pdf.y = top + padding;
        this.writeCell(blocks[at]!, columns[at]!, heads);
      });
    const whole = tags.open === 'Table' ? 'TR' : heading;
    if (whole) tags.within(whole, writeCells);
    else writeCells();
    pdf.y = top + height;
    if (rule) this.rule(0.4, COLOUR.rule);
  }

  /** A paragraph across the page, running on to the next ones. */
  flow(text: Phrase, style: TextStyle, indent = 0): void {
    const column = { left: MARGINS.left + indent, width: this.width - 2 * indent };
    const block = this.blockOf([text, style], column.width, printable);
    this.write('P', block, column, {}, () => {
      if (this.keep(block.lineHeight - LINE_GAP)) this.use(block.style);
    });
  }

  rule(thickness: number, colour: string): void {
    const { y } = this.pdf;
    this.tags.artifact(() =>
      this.pdf
        .moveTo(MARGINS.left, y)
        .lineTo(MARGINS.left + this.width, y)
        .lineWidth(thickness)
        .stroke(colour),
    );
  }

  close(): Promise<Buffer> {
    this.pdf.end();
    return buffer(this.pdf);
  }

  private columnsOf(cells: Cell[], inset: number): Column[] {
    const shares = cells.reduce((sum, { share = 1 }) => sum + share, 0);
    const unit = (this.roomFor(cells.length) - 2 * inset) / shares;
    let left = MARGINS.left + inset;
    return cells.map(({ share = 1, align }) => {
      const column = { left, width: share * unit, align };
      left += column.width + 2 * GUTTER;
      return column;
    });
  }

  private blockOf([phrase, wanted]: Run, width: number, clean: (text: string) => string): Block {
    const style = styleFor(plainText(phrase), wanted);
    const passages = passagesOf(phrase).map(([text, language]): Passage => [
      inGlyphsOf(style.font, clean(text)),
      language,
    ]);
    const pdf = this.use(style);
    const lineHeight = pdf.currentLineHeight(true) + LINE_GAP;
    return { passages, lines: linesOf(pdf, passages, width), style, lineHeight };
  }

  private writeCell(blocks: Block[], column: Column, scope: Cell['heads']): void {
    const { tags } = this;
    for (const block of blocks) {
      if (tags.open === 'TR') this.write(scope ? 'TH' : 'TD', block, column, { scope });
      else if (tags.open === 'L') tags.within('LI', () => this.write('LBody', block, column));
      else if (tags.open === 'H1' || tags.open === 'H2') this.write('Span', block, column);
      else if (block.lines.length > 0) this.write('P', block, column);
    }
  }

  /** One element, which has the language of its text, or a span for each of its passages. */
  private write(
    tag: Tag,
    { passages, lines, style, lineHeight }: Block,
    { left, width, align }: Column,
    attributes: Attributes = {},
    beforeLine?: () => void,
  ): void {
    const { pdf, tags } = this;
    const isMixed = passages.length > 1;
    const writeLines = (): void => {
      this.use(style);
      for (const line of lines) {
        beforeLine?.();
        pdf.x = left;
        if (align === 'right') pdf.x += width - pdf.widthOfString(plainText(line).trimEnd());
        for (const [text, lang] of line) {
          const draw = (): void => tags.content(() => pdf.text(text, { lineBreak: false }));
          if (isMixed && lang) tags.within('Span', draw, { lang });
          else draw();
        }
        pdf.y += lineHeight;
      }
    };
    tags.within(tag, writeLines, { ...attributes, lang: isMixed ? undefined : passages[0]?.[1] });
  }
}
