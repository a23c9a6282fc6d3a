import i18next from 'i18next';
import { dayOf, LEGAL_ZONE } from '../api/legal-day';

const DAY_MS = 86_400_000;
const LOCALES: Record<string, string> = { fr: 'fr-FR', es: 'es-ES', en: 'en-GB' };

export function currentLocale(): string {
  return LOCALES[i18next.language] ?? 'en-GB';
}

const dayFormats = new Map<string, Intl.DateTimeFormat>();

/** False of a year that is still being typed (0002, 0020, 0202), and of a day such as 30 February. */
export function isDay(text: string): boolean {
  const time = /^[12]\d{3}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** `15 March 2027`, `1er mars 2027`; with a short month, `15 Mar 2027`. Takes a day or an instant. */
export function writeDay(dayOrInstant: string, month: 'long' | 'short' = 'long'): string {
  const locale = currentLocale();
  const format =
    dayFormats.get(locale + month) ??
    new Intl.DateTimeFormat(locale, { day: 'numeric', month, year: 'numeric', timeZone: 'UTC' });
  dayFormats.set(locale + month, format);
  const written = format.format(new Date(dayOf(dayOrInstant)));
  return locale === 'fr-FR' ? written.replace(/^1 /, '1er ') : written;
}

/** `15 March 2027, 09:30`, in the time of Paris and Madrid. */
export function writeInstant(instant: string, month: 'long' | 'short' = 'long'): string {
  const time = new Date(instant).toLocaleTimeString(currentLocale(), {
    timeStyle: 'short',
    timeZone: LEGAL_ZONE,
  });
  return `${writeDay(instant, month)}, ${time}`;
}
