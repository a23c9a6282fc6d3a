/* eslint-disable no-control-regex */

/** Word stores its bullets, and the signs of its Symbol font, as characters of private use. */
const WORD_SIGNS: Record<string, string> = {
  '\x1e': '-',
  '\uf02d': '-',
  '\uf0a3': '≤',
  '\uf0a7': '▪',
  '\uf0b0': '°',
  '\uf0b1': '±',
  '\uf0b3': '≥',
  '\uf0b4': '×',
  '\uf0b7': '•',
  '\uf06d': 'µ',
  '\uf0e0': '→',
};

/** Optional hyphens, spaces of no width, marks of direction, and the end of a table's cell. */
const INVISIBLE = /[\x07\x1f\xad\u200b\u200e\u200f\u202a-\u202c\u2060\ufeff]/g;
const WORD_BREAK = /[\v\f\u2028\u2029]/g;
const SYMBOL = /[\x1e\uf020-\uf0ff]/g;
const ANY = new RegExp([INVISIBLE, WORD_BREAK, SYMBOL].map(({ source }) => source).join('|'));

/** Text as it looked in the word processor from which it was pasted. */
export function cleanText(text: string, lineBreak = '\n'): string {
  if (!ANY.test(text)) return text;
  return text
    .replace(INVISIBLE, '')
    .replace(WORD_BREAK, lineBreak)
    .replace(/^([ \t]*)([\uf020-\uf0ff])(?=\s)/gm, (_, indent: string, bullet: string) =>
      bullet in WORD_SIGNS ? indent + bullet : `${indent}•`,
    )
    .replace(SYMBOL, (sign) => WORD_SIGNS[sign] ?? sign);
}

/** The same for a field of one line. A copied paragraph or cell brings its end along. */
export function cleanLine(text: string): string {
  const line = cleanText(text, ' ').replaceAll('\t', ' ');
  return /[\r\n]/.test(line) ? line.trim() : line;
}
