import { type Day } from './calendar';

export const LANGUAGES = ['fr', 'es', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

function longDate(locale: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
}

const FORMATS = { fr: longDate('fr-FR'), es: longDate('es-ES'), en: longDate('en-GB') };

/** `15 March 2027`, `1er mars 2027`, `15 de marzo de 2027`. */
export function writeDay(day: Day, language: Language): string {
  const written = FORMATS[language].format(new Date(`${day}T00:00:00Z`));
  return language === 'fr' ? written.replace(/^1 /, '1er ') : written;
}
