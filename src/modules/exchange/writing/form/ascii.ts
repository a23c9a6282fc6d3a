/** Letters and signs that Unicode does not decompose into ASCII. */
const SPELLINGS: Record<string, string> = {
  œ: 'oe',
  Œ: 'OE',
  æ: 'ae',
  Æ: 'AE',
  ß: 'ss',
  '·': '.',
  '‘': "'",
  '’': "'",
  '«': '"',
  '»': '"',
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
  '−': '-',
  '°': 'deg',
  μ: 'u',
};

/** Printable ASCII on one line: `Sant Martí d'Empúries` loses its accents, the unknown is `?`. */
export function toAscii(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\S ]+/g, ' ')
    .replace(/[^ -~]/gu, (character) => SPELLINGS[character] ?? '?');
}
