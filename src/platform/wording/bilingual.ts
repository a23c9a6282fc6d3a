/** Section 9: the French and the Spanish text are equally authentic, so every paper has both. */
export const OFFICIAL_LANGUAGES = ['fr', 'es'] as const;
export type OfficialLanguage = (typeof OFFICIAL_LANGUAGES)[number];

export type Bilingual = Record<OfficialLanguage, string>;

export function inBoth(write: (language: OfficialLanguage) => string): Bilingual {
  return { fr: write('fr'), es: write('es') };
}
