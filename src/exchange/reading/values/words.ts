import { foldText } from '../../../validation/fold-text';

function vocabulary(words: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(words).flatMap(([value, list]) =>
      list.split(', ').map((word) => [word, value] as const),
    ),
  );
}

const OMNIDIRECTIONAL =
  'nd, omni, omnidirectional, omnidirectionnel, omnidirectionnelle, omnidireccional';

const PATTERNS = vocabulary({ '000ND00': OMNIDIRECTIONAL });

const VOCABULARIES = {
  country: vocabulary({
    FR: 'f, fra, france, francia',
    ES: 'e, esp, espana, espagne, spain, espanya',
  }),
  polarisation: vocabulary({
    H: 'horizontal, horizontale',
    V: 'vertical, verticale',
    D: 'dual, double, doble',
    M: 'mixed, mixte, mixta',
  }),
  horizontalPattern: PATTERNS,
  verticalPattern: PATTERNS,
  emission: vocabulary({}),
};

export type CodedField = keyof typeof VOCABULARIES;

export function isCoded(field: string): field is CodedField {
  return field in VOCABULARIES;
}

/** The code for a word, or the text in capitals, for the station's own checks to judge. */
export function readCode(text: string, field: CodedField): string {
  const words = VOCABULARIES[field];
  // Folding is slow, and only a word with an accent needs it.
  return words.get(/^\w*$/.test(text) ? text.toLowerCase() : foldText(text)) ?? text.toUpperCase();
}

const CROSS = String.raw`x|x-?pol(ar)?|cross(ed)?(-?pol\w*)?|croisee?|cruzada|h[+/]?v|v[+/]?h`;
const BOTH_SLANTS = String.raw`(±|\+/?-|\+45°?[/,;]?-|-45°?[/,;]?\+|45°?/-)45°?`;
const CROSS_POLAR = new RegExp(`^((${CROSS})|(${CROSS}|slant|dual|double|doble)?${BOTH_SLANTS})$`);

/** Two crossed polarisations, which the form knows only as dual. */
export function meansCrossPolar(text: string): boolean {
  return CROSS_POLAR.test(
    foldText(text.replace(/º/g, '°').replace(/[−–]/g, '-')).replace(/[ ()]/g, ''),
  );
}

export function meansOmnidirectional(text: string): boolean {
  return PATTERNS.has(text.toLowerCase());
}

/** What people and programs write in a cell that has no value. */
export function meansNothing(text: string): boolean {
  return /^(-+|[–—]|n\/a|na|n\.a\.|n\/d|s\/o|null|none|nan|\\n)$/i.test(text);
}
