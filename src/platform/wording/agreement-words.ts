import type { Country } from '../../domain/procedure/parties';
import type { Period } from '../../domain/procedure/terms';
import type { Bilingual } from './bilingual';

export const AGREEMENT: Bilingual = {
  fr: 'Accord du 21 octobre 2010 entre les Administrations de la France et de l’Espagne concernant la coordination aux frontières dans les bandes 1900-1980 MHz, 2010-2025 MHz et 2110-2170 MHz',
  es: 'Acuerdo de 21 de octubre de 2010 entre las Administraciones de Francia y de España relativo a la coordinación fronteriza en las bandas 1900-1980 MHz, 2010-2025 MHz y 2110-2170 MHz',
};

export const COUNTRY_NAMES: Record<Country, Bilingual> = {
  FR: { fr: 'France', es: 'Francia' },
  ES: { fr: 'Espagne', es: 'España' },
};

/** These read in any sentence, which a ministry's changing name would not. */
export const SIDES: Record<Country, Bilingual> = {
  FR: { fr: 'l’Administration française', es: 'la Administración francesa' },
  ES: { fr: 'l’Administration espagnole', es: 'la Administración española' },
};

export const PERIOD_NAMES: Record<Period, Bilingual> = {
  response: { fr: 'délai de réponse', es: 'plazo de respuesta' },
  reminder: { fr: 'délai de relance', es: 'plazo del recordatorio' },
};

export const SANDBOX: Bilingual = {
  fr: 'Bac à sable (sandbox) : document d’exercice, sans valeur juridique.',
  es: 'Entorno de pruebas (sandbox): documento de ejercicio, sin valor jurídico.',
};
