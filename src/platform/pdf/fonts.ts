import { type Font, openSync } from 'fontkit';

/** Names and references come once each, so the words are forgotten after this many papers. */
const PAPERS_REMEMBERED = 50;

interface SharedFont {
  parsed: Font;
  /** Each word's glyphs and their places, as pdfkit has worked them out. */
  words: object;
  papers: number;
}

/** What pdfkit keeps of the current font of one document. */
interface WithFont {
  _font: { layoutCache: object };
}

const fonts = new Map<string, SharedFont>();

function sharedFont(face: string): SharedFont {
  if (!fonts.has(face)) {
    const parsed = openSync(require.resolve(`dejavu-fonts-ttf/ttf/DejaVu${face}.ttf`)) as Font;
    fonts.set(face, { parsed, words: Object.create(null), papers: 0 });
  }
  return fonts.get(face)!;
}

/**
 * Selects a font of the package dejavu-fonts-ttf. Left to itself, pdfkit would parse the file and
 * lay out the same words again for each paper. Here a thread's papers share both.
 */
export function selectFont(pdf: PDFKit.PDFDocument, face: string): PDFKit.PDFDocument {
  const shared = sharedFont(face);
  // pdfkit takes a parsed font, although its types do not say so.
  const { _font: font } = pdf.font(shared.parsed as never) as unknown as WithFont;
  if (font.layoutCache === shared.words) return pdf;
  if (++shared.papers % PAPERS_REMEMBERED === 0) shared.words = Object.create(null);
  font.layoutCache = shared.words;
  return pdf;
}

/** Every font has the printable characters of Latin-1. */
const RARE = /[^\n -~\xa0-\xff\u200b]/gu;

/** PDF/A forbids a font's empty box and characters of private use, so each prints as U+FFFD. */
export function inGlyphsOf(face: string, text: string): string {
  const { parsed } = sharedFont(face);
  return text.replace(RARE, (character) => {
    if (/\p{Default_Ignorable_Code_Point}/u.test(character)) return '';
    const isKnown = parsed.hasGlyphForCodePoint(character.codePointAt(0)!);
    return isKnown && !/\p{Co}/u.test(character) ? character : '\ufffd';
  });
}
