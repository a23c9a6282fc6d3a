import type { Country } from '../../domain/procedure/parties';
import type { Bilingual, OfficialLanguage } from './words';

/** Names and numbers have no language of their own, and are read in the document's. */
export type Passage = [text: string, language?: OfficialLanguage];

/** A text that says which language each of its parts is in. */
export type Phrase = string | Passage[];

export const LANGUAGE_OF: Record<Country, OfficialLanguage> = { FR: 'fr', ES: 'es' };

export function passagesOf(phrase: Phrase): Passage[] {
  return typeof phrase === 'string' ? [[phrase]] : phrase;
}

export function plainText(phrase: Phrase): string {
  return passagesOf(phrase)
    .map(([text]) => text)
    .join('');
}

/** As in `ANFR (France / Francia)`. What surrounds the two texts is read with the nearer one. */
export function sideBySide({ fr, es }: Bilingual, before = '', after = ''): Passage[] {
  return [
    [`${before}${fr} / `, 'fr'],
    [es + after, 'es'],
  ];
}
