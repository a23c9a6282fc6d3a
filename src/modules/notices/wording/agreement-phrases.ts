import type { AgreementKind, DraftsKind } from '../../../platform/outbox/kinds';
import type { Phrase } from '../../../platform/wording/phrase';

export interface Titled {
  title: Phrase;
  text: Phrase;
}

export const AGREEMENT_ACTS: Record<AgreementKind, Titled> = {
  'revision-proposed': {
    title: {
      en: 'Revision of the agreement proposed',
      fr: 'Révision de l’accord proposée',
      es: 'Revisión del acuerdo propuesta',
    },
    text: {
      en: '{actor} proposes new terms from {from} (section 7). They apply only if the other Administration consents. {terms}',
      fr: '{actor} propose de nouveaux délais à compter du {from} (section 7). Ils ne s’appliqueront qu’avec le consentement de l’autre Administration. {terms}',
      es: '{actor} propone nuevos plazos a partir del {from} (sección 7). Solo se aplicarán con el consentimiento de la otra Administración. {terms}',
    },
  },
  'revision-accepted': {
    title: {
      en: 'Revision of the agreement accepted',
      fr: 'Révision de l’accord acceptée',
      es: 'Revisión del acuerdo aceptada',
    },
    text: {
      en: '{actor} consented to the new terms. They apply to requests lodged from {from}; earlier ones keep theirs. {terms}',
      fr: '{actor} a consenti aux nouveaux délais. Ils s’appliquent aux demandes déposées à compter du {from} ; les précédentes gardent les leurs. {terms}',
      es: '{actor} consintió en los nuevos plazos. Se aplican a las solicitudes presentadas desde el {from}; las anteriores conservan los suyos. {terms}',
    },
  },
  'revision-declined': {
    title: {
      en: 'Revision of the agreement declined',
      fr: 'Révision de l’accord refusée',
      es: 'Revisión del acuerdo rechazada',
    },
    text: {
      en: '{actor} declined the terms proposed from {from}. Nothing changes.',
      fr: '{actor} a refusé les délais proposés à compter du {from}. Rien ne change.',
      es: '{actor} rechazó los plazos propuestos a partir del {from}. Nada cambia.',
    },
  },
  'revision-retracted': {
    title: {
      en: 'Proposed revision retracted',
      fr: 'Proposition de révision retirée',
      es: 'Propuesta de revisión retirada',
    },
    text: {
      en: '{actor} retracted the terms that it proposed from {from}. Nothing changes.',
      fr: '{actor} a retiré les délais qu’elle proposait à compter du {from}. Rien ne change.',
      es: '{actor} retiró los plazos que proponía a partir del {from}. Nada cambia.',
    },
  },
  'notice-given': {
    title: {
      en: 'Notice of withdrawal from the agreement',
      fr: 'Préavis de retrait de l’accord',
      es: 'Preaviso de retirada del acuerdo',
    },
    text: {
      en: '{actor} gave six months’ notice (section 8). From {ends} nothing new can be lodged; open requests run to their end.',
      fr: '{actor} a donné un préavis de six mois (section 8). À compter du {ends}, plus aucune demande ne pourra être déposée ; celles en cours iront à leur terme.',
      es: '{actor} dio un preaviso de seis meses (sección 8). Desde el {ends} no podrá presentarse ninguna solicitud; las abiertas seguirán hasta su término.',
    },
  },
  'notice-retracted': {
    title: {
      en: 'Notice of withdrawal retracted',
      fr: 'Préavis de retrait annulé',
      es: 'Preaviso de retirada anulado',
    },
    text: {
      en: '{actor} retracted its notice of withdrawal for {ends}.',
      fr: '{actor} a annulé son préavis de retrait pour le {ends}.',
      es: '{actor} anuló su preaviso de retirada para el {ends}.',
    },
  },
  'arrangement-registered': {
    title: {
      en: 'Arrangement between operators registered',
      fr: 'Arrangement entre opérateurs enregistré',
      es: 'Arreglo entre operadores registrado',
    },
    text: {
      en: '{actor} registered the arrangement “{title}” (section 6). It needs the approval of both Administrations.',
      fr: '{actor} a enregistré l’arrangement « {title} » (section 6). Il doit être approuvé par les deux Administrations.',
      es: '{actor} registró el arreglo “{title}” (sección 6). Necesita la aprobación de ambas Administraciones.',
    },
  },
  'arrangement-approved': {
    title: {
      en: 'Arrangement between operators approved',
      fr: 'Arrangement entre opérateurs approuvé',
      es: 'Arreglo entre operadores aprobado',
    },
    text: {
      en: '{actor} approved the arrangement “{title}”.',
      fr: '{actor} a approuvé l’arrangement « {title} ».',
      es: '{actor} aprobó el arreglo “{title}”.',
    },
  },
  'arrangement-revoked': {
    title: {
      en: 'Arrangement between operators revoked',
      fr: 'Arrangement entre opérateurs révoqué',
      es: 'Arreglo entre operadores revocado',
    },
    text: {
      en: '{actor} revoked the arrangement “{title}”.',
      fr: '{actor} a révoqué l’arrangement « {title} ».',
      es: '{actor} revocó el arreglo “{title}”.',
    },
  },
};

export const TERMS = {
  rollOver: {
    en: 'Response period: {response} days. Reminder period: {reminder} days. A last day that is not a working day rolls over.',
    fr: 'Délai de réponse : {response} jours. Délai de relance : {reminder} jours. Un dernier jour non ouvré est reporté.',
    es: 'Plazo de respuesta: {response} días. Plazo del recordatorio: {reminder} días. Un último día inhábil se traslada.',
  },
  fixed: {
    en: 'Response period: {response} days. Reminder period: {reminder} days. No last day rolls over.',
    fr: 'Délai de réponse : {response} jours. Délai de relance : {reminder} jours. Aucun dernier jour n’est reporté.',
    es: 'Plazo de respuesta: {response} días. Plazo del recordatorio: {reminder} días. Ningún último día se traslada.',
  },
} satisfies Record<string, Phrase>;

export const DRAFT_ACTS: Record<DraftsKind, Titled> = {
  'drafts-submitted': {
    title: { en: 'Drafts to review', fr: 'Projets à examiner', es: 'Borradores por revisar' },
    text: {
      en: '{operator} submitted for lodging: {stations}.',
      fr: '{operator} a soumis en vue d’un dépôt : {stations}.',
      es: '{operator} envió para su presentación: {stations}.',
    },
  },
  'drafts-corrected': {
    title: {
      en: 'Corrected drafts to review',
      fr: 'Projets corrigés à examiner',
      es: 'Borradores corregidos por revisar',
    },
    text: {
      en: '{operator} corrected and submitted again: {stations}.',
      fr: '{operator} a corrigé et soumis de nouveau : {stations}.',
      es: '{operator} corrigió y volvió a enviar: {stations}.',
    },
  },
  'drafts-withdrawn': {
    title: { en: 'Drafts withdrawn', fr: 'Projets retirés', es: 'Borradores retirados' },
    text: {
      en: '{operator} withdrew: {stations}.',
      fr: '{operator} a retiré : {stations}.',
      es: '{operator} retiró: {stations}.',
    },
  },
  'drafts-returned': {
    title: { en: 'Drafts returned', fr: 'Projets renvoyés', es: 'Borradores devueltos' },
    text: {
      en: '{actor} returned without lodging: {stations}.',
      fr: '{actor} a renvoyé sans les déposer : {stations}.',
      es: '{actor} devolvió sin presentar: {stations}.',
    },
  },
};
