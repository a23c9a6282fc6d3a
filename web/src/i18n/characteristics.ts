import i18next from 'i18next';
import type { Language } from '../../../src/domain/procedure/language';
import { CHARACTERISTICS, type StationField } from '../../../src/domain/stations/characteristics';

/** Read from the table, which is too large to load with the first page's texts. */
export function characteristicText(
  field: StationField,
  text: 'label' | 'formHelp' = 'label',
): string {
  return CHARACTERISTICS[field][text][i18next.language as Language];
}
