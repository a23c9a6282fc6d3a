// What taking the accents off leaves unmatched: ligatures, curly quotes, the Catalan middle dot.
const SPELLED_OUT: Record<string, string> = {
  œ: 'oe',
  æ: 'ae',
  ß: 'ss',
  '’': "'",
  '‘': "'",
  '·': '',
};

/** Text as it is compared and searched: no case, no accents, single spaces. */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[œæß’‘·]/g, (character) => SPELLED_OUT[character] ?? character)
    .replace(/\s+/g, ' ')
    .trim();
}
