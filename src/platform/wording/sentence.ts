import type { Language } from '../../domain/procedure/language';

const WITH_ARTICLE = new Map([
  ['ANFR', { fr: 'l’ANFR', es: 'la ANFR' }],
  ['SETSI', { fr: 'la SETSI', es: 'la SETSI' }],
]);

/**
 * An Administration's name as it stands in the middle of a sentence: `l’ANFR`, `la SETSI`.
 * The gender of a name that an admin has typed is unknown, so it follows the word "Administration".
 * The result is thus always feminine and singular, and never contracts with `de`, `à` or `a`.
 */
export function withArticle(name: string, language: Language): string {
  if (language === 'en') return name;
  const other = { fr: `l’Administration «\u00a0${name}\u00a0»`, es: `la Administración «${name}»` };
  return (WITH_ARTICLE.get(name) ?? other)[language];
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
