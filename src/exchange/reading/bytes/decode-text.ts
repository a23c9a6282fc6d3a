import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Note } from '../reading';
import { REFUSE } from '../refusals';

export interface DecodedText {
  text: string;
  warnings: Note[];
}

/** Longest first: the mark of UTF-32LE begins with that of UTF-16LE. */
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** What Excel writes as "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)"; then Latin-9, for its œ. */
const CODE_PAGES = ['windows-1252', 'cp850', 'macintosh', 'iso-8859-15'] as const;
const USUAL_LETTERS = /[àáâçèéêëíîïñóôùúûüœ°º’·]|(?<![a-z])[ÀÁÂÇÈÉÊÍÎÑÓÔÚŒ]|\u00a0(?=\d)/g;

/** Accented letters, punctuation and the byte-order mark in UTF-8, seen byte by byte. */
const LATIN_UTF8 = /([\xc2\xc3\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]|\xef\xbb\xbf)/g;
const MAX_MIXED_RUNS = 500_000;

// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\x00-\x06\x08\x0e-\x19\x1b-\x1d]/g;
const SAMPLE_LENGTH = 4096;

/** UTF-16 without its mark shows as a zero beside each Latin letter. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length / sample.length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > 0.4 && even < 0.05) return 'utf-16le';
  return even > 0.4 && odd < 0.05 ? 'utf-16be' : undefined;
}

/** The code page under which the text has the most French and Spanish letters. */
function likeliestCodePage(sample: Buffer): string {
  const scores = CODE_PAGES.map(
    (page) => iconv.decode(sample, page).match(USUAL_LETTERS)?.length ?? 0,
  );
  return CODE_PAGES[scores.indexOf(Math.max(...scores))] ?? CODE_PAGES[0];
}

/** Files are pasted together from sources in UTF-8 and in a code page: each run is judged alone. */
function decodeLegacy(bytes: Buffer): DecodedText {
  const raw = bytes.toString('latin1');
  const sample = raw.slice(0, 256 * SAMPLE_LENGTH).replace(LATIN_UTF8, '');
  const encoding = likeliestCodePage(Buffer.from(sample, 'latin1'));
  // Splitting on a group puts what it matches at the odd places.
  const pieces = raw.split(LATIN_UTF8, MAX_MIXED_RUNS);
  if (pieces.length === MAX_MIXED_RUNS) throw REFUSE.unknown();
  const text = pieces
    .map((piece, at) => iconv.decode(Buffer.from(piece, 'latin1'), at % 2 ? 'utf8' : encoding))
    .join('');
  const message = `The file is not UTF-8 and was read as ${encoding}: check the accents in the names.`;
  return { text, warnings: [{ code: 'encoding-assumed', message, params: { encoding } }] };
}

function decode(bytes: Buffer): DecodedText {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: iconv.decode(bytes, wide), warnings: [] };
  return isUtf8(bytes) ? { text: bytes.toString(), warnings: [] } : decodeLegacy(bytes);
}

/** The text of a file in any encoding in use, with `\n` for every line ending. */
export function decodeText(bytes: Buffer): DecodedText {
  const { text, warnings } = decode(bytes);
  const sample = text.slice(0, SAMPLE_LENGTH);
  if ((sample.match(CONTROL_CHARACTERS)?.length ?? 0) > sample.length / 50) throw REFUSE.unknown();
  // DOS ends a file with Ctrl-Z. It and the byte-order mark return wherever files were joined.
  // eslint-disable-next-line no-control-regex
  const body = text.replace(/^[\x1a\ufeff]+|\x1a$/gm, '');
  return { text: body.replace(/\r{1,2}\n|\r/g, '\n'), warnings };
}
