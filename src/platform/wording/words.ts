import type { Event } from '../../domain/procedure/events';
import { type Language, writeDay } from '../../domain/procedure/language';
import type { Catalogue, Papers } from './catalogue';
import { en } from './en/index';
import { es } from './es/index';
import { fr } from './fr/index';

export { capitalised } from './sentence';

export const WORDS = { fr, es, en } satisfies Record<Language, Catalogue>;

/** Section 9: the French and the Spanish text are equally authentic, so every paper has both. */
export const OFFICIAL_LANGUAGES = ['fr', 'es'] as const;
export type OfficialLanguage = (typeof OFFICIAL_LANGUAGES)[number];

export type Bilingual = Record<OfficialLanguage, string>;

export function inBoth(write: (language: OfficialLanguage) => string): Bilingual {
  return { fr: write('fr'), es: write('es') };
}

export function paperLabel(key: keyof Papers): Bilingual {
  return inBoth((language) => WORDS[language].papers[key]);
}

/** Both languages on one line, as in `France / Francia`. */
export function onOneLine({ fr, es }: Bilingual, separator = ' / '): string {
  return fr + separator + es;
}

/** `response of 20 January 2027 (refused)`: an event as another one names it, with no user's text. */
export function nameAct({ type, data, effectiveOn }: Event, language: Language): string {
  const { acts, actOfDay, statuses, until } = WORDS[language].names;
  const day = writeDay('date' in data ? data.date : effectiveOn, language);
  const name = actOfDay({ act: acts[type], day });
  if ('outcome' in data) return `${name} (${statuses[data.outcome].toLowerCase()})`;
  return 'until' in data ? `${name} (${until({ day: writeDay(data.until, language) })})` : name;
}
