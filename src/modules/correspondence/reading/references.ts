import { decodeReference } from '../../exchange/form/reference';

const DASH = '[\\s_./\\u2010-\\u2015-]{0,3}';
const REFERENCE = new RegExp(`(?<![a-z])(FR|ES)${DASH}(20\\d\\d)${DASH}(\\d{1,12})(?!\\d)`, 'gi');
/** In a list, people give only the number of each request after the first. */
const NEXT_NUMBER =
  /(\s*(?:[,;/]|\b(?:y|e|et|and|a|à|to)(?=\s))\s*)(\d{3,6})(?![\d/-]|[.,]\d{1,2}\b)/iy;
const IN_A_FORM = /(?<![a-z])[FE] {1,2}\d{12}(?!\d)/gi;
const THROUGH =
  /^[\s>]*(…|\.{2,3}|[\u2010-\u2015-]|à|au|al?|to|hasta|jusqu['’]à)(\s+(la|el))?[\s>]*$/i;

const MOST_REFERENCES = 50_000;

function withListsSpeltOut(text: string): string {
  let [spelt, end] = ['', 0];
  for (const match of text.matchAll(REFERENCE)) {
    if (match.index < end) continue;
    spelt += text.slice(end, (end = NEXT_NUMBER.lastIndex = match.index + match[0].length));
    for (let next; (next = NEXT_NUMBER.exec(text)); end = NEXT_NUMBER.lastIndex) {
      if (next[2]!.length < 6 && Math.abs(Number(next[2]) - Number(match[3])) > 100) break;
      spelt += `${next[1]}${match[1]}-${match[2]}-${next[2]}`;
    }
  }
  return spelt + text.slice(end);
}

/** What the sender wrote, without the mail that it quotes. */
export function ownWordsOf(text: string): string {
  const [own = ''] = text.split(/^(?:-{3,} ?(?:Original|Mensaje|Message)|_{10,}|(?:From|De) ?:)/im);
  return own.replace(/^>.*/gm, '');
}

/** Our references as people write them. A range, which the subject of a batch's letter has, gives all that lie in it. */
export function referencesIn(written: string): string[] {
  const text = withListsSpeltOut(written);
  const found = new Set<string>();
  let previous = { series: '', number: 0, end: 0 };
  for (const match of text.matchAll(REFERENCE)) {
    const [series, number] = [`${match[1]!.toUpperCase()}-${match[2]}`, Number(match[3])];
    const between = match.index - previous.end < 30 ? text.slice(previous.end, match.index) : '';
    const isRange = series === previous.series && THROUGH.test(between);
    const first = isRange && number - previous.number < MOST_REFERENCES ? previous.number : number;
    for (let one = Math.min(first, number); one <= number; one++)
      found.add(`${series}-${String(one).padStart(6, '0')}`);
    // A mail that names more than can be looked up matches none, and so holds all that are open.
    if (found.size > MOST_REFERENCES) return [];
    previous = { series, number, end: match.index + match[0].length };
  }
  for (const [field] of text.matchAll(IN_A_FORM)) found.add(decodeReference(field)!);
  return [...found];
}

/** In lower case, with one space before and after each word, whatever stood between them. */
export function wordsOf(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;
}

/** A reference such as "12" or "2027" would be found in any mail, and keep it from holding other requests. */
export function isDistinctive(words: string): boolean {
  const characters = words.replaceAll(' ', '');
  return /\d/.test(characters) && characters.length >= (/\p{L}/u.test(characters) ? 4 : 6);
}
