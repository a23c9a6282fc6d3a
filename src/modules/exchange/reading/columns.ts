import type { Language } from '../../../domain/procedure/language';
import { byField, type StationField } from '../../../domain/stations/characteristics';
import { WORDS } from '../../../platform/wording/words';

/** What a column of a spreadsheet can hold: a characteristic, its operator or its reference. */
export type Column = StationField | 'operator' | 'reference';

/** The headers that exports and templates write, and that the reader takes back. */
export const COLUMN_HEADERS: Record<Column, Record<Language, string>> = {
  reference: inEach((language) => WORDS[language].files.register.columns.reference),
  operator: inEach((language) => WORDS[language].files.register.columns.operator),
  ...byField(
    ({ header, label, unit }) =>
      header ?? inEach((language) => (unit ? `${label[language]} (${unit})` : label[language])),
  ),
};

export const COLUMNS = Object.keys(COLUMN_HEADERS) as Column[];

function inEach(write: (language: Language) => string): Record<Language, string> {
  return { fr: write('fr'), es: write('es'), en: write('en') };
}
