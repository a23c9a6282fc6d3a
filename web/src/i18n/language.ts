import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import type { Language } from '../../../src/domain/procedure/language';
import { capitalised, withArticle } from '../../../src/platform/wording/sentence';
import { writeDay } from './days';
import { writeNumber } from './numbers';

/** Each language under its own name. */
export const LANGUAGE_NAMES: Record<Language, string> = {
  fr: 'Français',
  es: 'Español',
  en: 'English',
};

const CATALOGUES = { fr: () => import('./fr'), es: () => import('./es'), en: () => import('./en') };
const STORAGE_KEY = 'bidasoa.language';

function isLanguage(value: string | null): value is Language {
  return value !== null && Object.hasOwn(LANGUAGE_NAMES, value);
}

/** Loads a language's texts if need be, and shows the pages in it. */
export async function showLanguage(language: Language): Promise<void> {
  if (!i18next.hasResourceBundle(language, 'translation')) {
    for (const texts of (await CATALOGUES[language]()).default) {
      i18next.addResourceBundle(language, 'translation', texts, true);
    }
  }
  await i18next.changeLanguage(language);
  document.documentElement.lang = language;
  localStorage.setItem(STORAGE_KEY, language);
}

export async function startTranslation(): Promise<void> {
  await i18next.use(initReactI18next).init({
    resources: {},
    fallbackLng: false,
    // React escapes what it shows.
    interpolation: { escapeValue: false },
    saveMissing: true,
    missingKeyHandler: (_languages, _namespace, key) => console.error(`No translation: ${key}`),
  });
  i18next.services.formatter?.add('day', (day: string) => writeDay(day));
  i18next.services.formatter?.add('number', (value: number) => writeNumber(value));
  i18next.services.formatter?.add('article', (name: string, language) =>
    withArticle(name, language as Language),
  );
  i18next.services.formatter?.add('capital', capitalised);
  i18next.services.formatter?.add('lower', (text: string) => text.toLowerCase());
  const wishes = [
    localStorage.getItem(STORAGE_KEY),
    ...navigator.languages.map((tag) => tag.slice(0, 2)),
  ];
  await showLanguage(wishes.find(isLanguage) ?? 'en');
}
