import { type Font, openSync } from 'fontkit';

/** Names and references come once each, so words and cuts are forgotten after this many papers. */
const PAPERS_REMEMBERED = 50;

/** Each cut of a font starts with these, so that papers which differ in numbers and digests share it. */
const FIRST_GLYPHS = '0123456789abcdef';

interface SharedFont {
  parsed: Font;
  /** Each word's glyphs and their places, as pdfkit has worked them out. */
  words: object;
  /** The font cut down to a paper's glyphs, by the list of them. */
  cuts: Map<string, Uint8Array>;
  papers: number;
}

/** What pdfkit keeps of the current font of one document. */
interface WithFont {
  _font: {
    layoutCache: object;
    subset: { glyphs: number[]; encode(): Uint8Array };
    encode(text: string): unknown;
  };
}

const fonts = new Map<string, SharedFont>();

function sharedFont(face: string): SharedFont {
  if (!fonts.has(face)) {
    const parsed = openSync(require.resolve(`dejavu-fonts-ttf/ttf/DejaVu${face}.ttf`)) as Font;
    fonts.set(face, { parsed, words: Object.create(null), cuts: new Map(), papers: 0 });
  }
  return fonts.get(face)!;
}

function shareCuts({ subset }: WithFont['_font'], { cuts }: SharedFont): void {
  const cut = subset.encode.bind(subset);
  subset.encode = () => {
    const key = subset.glyphs.join();
    if (!cuts.has(key)) cuts.set(key, cut());
    return cuts.get(key)!;
  };
}

/**
 * Selects a font of the package dejavu-fonts-ttf. Left to itself, pdfkit would parse the file, lay
 * out the same words and cut the font down again for each paper. Here a thread's papers share all three.
 */
export function selectFont(pdf: PDFKit.PDFDocument, face: string): PDFKit.PDFDocument {
  const shared = sharedFont(face);
  // pdfkit takes a parsed font, although its types do not say so.
  const { _font: font } = pdf.font(shared.parsed as never) as unknown as WithFont;
  if (font.layoutCache === shared.words) return pdf;
  if (++shared.papers % PAPERS_REMEMBERED === 0) {
    shared.words = Object.create(null);
    shared.cuts.clear();
  }
  font.layoutCache = shared.words;
  font.encode(FIRST_GLYPHS);
  shareCuts(font, shared);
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
