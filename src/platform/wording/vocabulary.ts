import type { Clearance } from '../../domain/procedure/clearance';
import type { Language } from '../../domain/procedure/language';
import type { Status } from '../../domain/procedure/state';

export const STATUS_WORDS: Record<Status, Record<Language, string>> = {
  'awaiting-response': {
    fr: 'En attente de réponse',
    es: 'Pendiente de respuesta',
    en: 'Awaiting response',
  },
  overdue: { fr: 'Délai dépassé', es: 'Plazo vencido', en: 'Overdue' },
  reminded: { fr: 'Relancée', es: 'Recordatorio enviado', en: 'Reminded' },
  agreed: { fr: 'Accord', es: 'Acuerdo', en: 'Agreed' },
  'agreed-with-conditions': {
    fr: 'Accord sous conditions',
    es: 'Acuerdo con condiciones',
    en: 'Agreed with conditions',
  },
  refused: { fr: 'Refus', es: 'Denegación', en: 'Refused' },
  'deemed-positive': { fr: 'Réputée positive', es: 'Considerada positiva', en: 'Deemed positive' },
  withdrawn: { fr: 'Retirée', es: 'Retirada', en: 'Withdrawn' },
};

export const CLEARANCE_WORDS: Record<Clearance, Record<Language, string>> = {
  cleared: { fr: 'Peut émettre', es: 'Puede emitir', en: 'May go on air' },
  'cleared-with-conditions': {
    fr: 'Peut émettre sous conditions',
    es: 'Puede emitir con condiciones',
    en: 'May go on air under conditions',
  },
  held: { fr: 'En suspens', es: 'En suspenso', en: 'Held' },
  'not-cleared': { fr: 'Ne doit pas émettre', es: 'No debe emitir', en: 'Not cleared' },
};
