import type { Language } from '../../domain/procedure/language';

/** The same words in each language, with `{name}` where a value goes. */
export type Phrase = Record<Language, string>;

export type Values = Record<string, string | number>;

export function say(phrase: Phrase, language: Language, values: Values = {}): string {
  // French punctuation must not begin a line. Done before the values, which stay as they were typed.
  const template = phrase[language].replace(/ (?=[:;?!»])|(?<=«) /g, '\u00a0');
  const said = template.replace(/\{(\w+)\}/g, (_all, name: string) => String(values[name] ?? ''));
  return template.startsWith('{actor}') ? said.charAt(0).toUpperCase() + said.slice(1) : said;
}
